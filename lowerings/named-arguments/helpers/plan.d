// Follows calls.d.

/// Chooses among a target's overloads, and gives the positional call as `Result.code`.
private template __Plan(alias target, string[][] written)
{
    enum arguments = (target.isUfcs ? [__Argument("", target.receiver)] : []) ~ __argumentsOf!(target.ask, written);
    alias candidates = __candidatesOf!(target.ask, arguments, target.overloads);
    alias choice = __Choice!(target, arguments, candidates);

    static if (!candidates.length)
        static assert(false, target.subject ~ "has no parameter names that named arguments could use");
    else static if (!choice.fitting.length)
        static assert(
            false,
            target.subject ~ candidates[0].placement.problem ~ " `" ~ candidates[0].placement.subject ~ "`"
        );
    else static if (!choice.winners!().length)
        static assert(false, target.subject ~ "has several overloads that match these named arguments equally well");
    else
    {
        alias chosen = choice.winners!()[0];
        enum source = __planAt!(target.receiver, target.callee, written, target.lookup) ~ ".source";
        enum code = __callOf!(target, choice, chosen, arguments, source);
        static if (__mentions(code, ["__Plan"]))
            alias Result = __Result!(code, chosen.Source!());
        else
            alias Result = __Result!code;
    }
}

private template __argumentsOf(alias ask, string[][] written)
{
    static if (written.length)
    {
        enum name = written[0][0][0 .. __findOutside(written[0][0], '.')], code = written[0][1];
        enum count = "typeof(__count(" ~ code ~ "))";
        static if (name != written[0][0] && ask!("is(" ~ count ~ ")")[0])
            enum argument = __Argument(name, code, ask!(count ~ ".length")[0]);
        else
            enum argument = __Argument(name, code);
        enum __Argument[] __argumentsOf = argument ~ __argumentsOf!(ask, written[1 .. $]);
    }
    else
        enum __Argument[] __argumentsOf = [];
}

private template __candidatesOf(alias ask, __Argument[] arguments, overloads...)
{
    alias __candidatesOf = __List!();
    static foreach (overload; overloads)
        __candidatesOf = __List!(__candidatesOf, __Candidate!(ask, overload, arguments));
}

/// The call that reaches the chosen overload. `source` is the code that names its `Source!()`.
private template __callOf(alias target, alias choice, alias chosen, __Argument[] arguments, string source)
{
    enum list = chosen.list!(source, target.isUfcs);
    enum pinned(string symbol) = __callOn!(target.object, source ~ symbol, chosen.list!source);
    enum refusal = target.subject ~ "can't take these named arguments here; pass them by position";
    // A method that is named by itself runs on `this`, and virtually: not as it does in a `with`, or after `Base.`.
    enum hidesObject() = (target.isInWith || target.isQualified && !chosen.signature.isTemplate) && __isMethod!chosen;

    static if (is(chosen.Overload.it))
        enum __callOf = __literal!(chosen, arguments, target.whole, target.constructs ? target.lookup : "", list);
    else static if (!chosen.passesSequence && choice.isUnrivalled!chosen)
        enum __callOf = target.whole ~ "(" ~ list ~ ")";
    else static if (!chosen.signature.isTemplate && !target.isConstructor && !hidesObject!() && choice.isViable!chosen)
        enum __callOf = pinned!".alone[0]";
    else static if (!chosen.signature.isTemplate)
    {
        enum trial = __exactList!(chosen, "__other.Source!()", 0);
        static assert(!__losesList!(target, trial, chosen, choice.Against!chosen.rivals!()), refusal);
        enum __callOf = target.whole ~ "(" ~ __exactList!(chosen, source, target.isUfcs) ~ ")";
    }
    else static if (target.isConstructor)
    {
        static assert(__canBuildApart!(target, choice, chosen), refusal);
        enum __callOf = "__exactly!(" ~ target.whole ~ ")("
            ~ __callOn!("(" ~ target.whole ~ ").init", source ~ ".emitted!()", list) ~ ")";
    }
    else static if (choice.hasInstance!chosen && choice.canBePinned!chosen && !hidesObject!())
        enum __callOf = pinned!".emitted!()";
    else static if (chosen.fillsSequence && choice.isUnrivalled!chosen)
        enum __callOf = target.prefix ~ target.name ~ "!(" ~ source ~ ".arguments)(" ~ list ~ ")";
    else static if (chosen.signature.forwarding == "unused" && choice.isOnlyTemplate!chosen)
        enum __callOf = target.whole ~ "!void(" ~ list ~ ")";
    else static if (!choice.hasFunctions
            && !hidesObject!()
            && !chosen.Overload.isLast
            && !chosen.passesSequence
            && choice.canBePinned!chosen)
        enum __callOf = pinned!(".callee" ~ chosen.Overload.templateArguments);
    else
        static assert(false, refusal);
}

private template __isMethod(alias candidate)
{
    static if (candidate.Source!().hasInstance)
        enum __isMethod = !__traits(isStaticFunction, candidate.Source!().instance);
    else
        enum __isMethod = is(__traits(parent, candidate.Overload.it));
}

/// Whether a template constructor can run as a method of `S.init`. Only plain data shows no sign of the copy after it.
private template __canBuildApart(alias target, alias choice, alias chosen)
{
    alias Type = target.types[0];
    static if (target.constructs || choice.fitting.length > 1 || !__traits(isPOD, Type) || __traits(isNested, Type))
        enum __canBuildApart = false;
    else
        enum __canBuildApart = choice.hasInstance!chosen && choice.canBePinned!chosen;
}

/// All arguments, each in its parameter's own type, so that no other overload matches as well.
private template __exactList(alias candidate, string source, size_t first)
{
    template code(size_t index)
    {
        enum plain = candidate.given!(index, first) ~ candidate.skipped!(index, source, first);
        enum parameter = candidate.parameters[index];
        enum function_ = __mentions(parameter.declaration, ["ref", "out"]) ? "__exactPlace" : "__exactly";
        static if (!plain.length || parameter.isVariadic || candidate.spreads)
            enum code = plain;
        else
            enum code = function_ ~ "!(" ~ source ~ ".Parameters[" ~ index.stringof ~ "])(" ~ plain ~ "), ";
    }

    enum __exactList = __joined!(code, candidate.parameters.length);
}

private static Type __exactly(Type)(return scope Type value)
{
    import core.lifetime : forward;

    return forward!value;
}

private static ref Type __exactPlace(Type)(return ref Type place)
{
    return place;
}

/// A struct literal: positional where the skipped fields can be spelled out, or else through an initializer.
private template __literal(alias candidate, __Argument[] arguments, string head, string allocated, string list)
{
    alias Type = candidate.Overload.it;
    enum field(size_t index) = (arguments[index].name.length ? arguments[index].name ~ ": " : "")
        ~ arguments[index].code ~ ", ";
    enum value = "() { " ~ (allocated.length ? allocated : head) ~ " __value = { " ~ __joined!(field, arguments.length)
        ~ "}; return __value; }()";
    static if (__traits(isNested, Type)
            || !__mentions(list, ["__Plan"])
            || __traits(isPOD, Type) && is(typeof(Type(Type.init.tupleof[0 .. candidate.placement.end]))))
        enum __literal = head ~ "(" ~ list ~ ")";
    else
        enum __literal = allocated.length ? "(&[" ~ value ~ "][0])" : value;
}
