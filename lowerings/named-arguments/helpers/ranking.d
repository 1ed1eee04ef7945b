// Follows overloads.d.

/// How little a method asks of its `this`.
private enum __loosenessOf(Method) = is(Method == const) ? 2 : is(Method == inout) ? 1 : 0;

/**
 * A stub's first parameters stand for `this`, and match as well as that would. They make a mutable or `inout` method
 * more specialized than a `const` one, and neither more than the other.
 */
private enum __selfParameters(int looseness) = [
    "int*, int, int, ",
    "const(int)*, immutable int, ref int, ",
    "const(int)*, const int, int, "
][looseness];

private template __stubCall(bool isConst, string list)
{
    enum self = isConst ? "cast(const(int)*) null" : "cast(int*) null";
    enum __stubCall = "typeof(__one.__stub(" ~ self ~ ", *" ~ self ~ ", *cast(int*) null, " ~ list ~ "))";
}

/// A function with a candidate's parameters in the written order. The length of its result tells which one a call picks.
private template __Stub(alias ask, alias candidate, __Argument[] arguments)
{
    alias Source = candidate.Source!();
    enum places = candidate.placement.places;
    enum isTemplate = candidate.signature.isTemplate, takesAny = __any!(candidate.isRest, candidate.placement.end);

    alias Owner = __List!(__traits(parent, candidate.Overload.it))[0];
    enum trial(string object) = __callOn!(object, "__one.it", candidate.list!"__other.Source!()");
    enum runsOn(string qualifier) = ask!(
        "is(typeof(" ~ trial!("*cast(" ~ qualifier ~ "(__traits(parent, __one.it))*) null") ~ "))",
        candidate.Overload,
        candidate
    )[0];

    static if (Source.hasInstance)
        enum looseness = __loosenessOf!(Source.Function);
    else static if (is(Owner) && __traits(identifier, candidate.Overload.it) != "__ctor")
        enum looseness = runsOn!"const" && !runsOn!"shared" ? 2 : 0;
    else
        enum looseness = 0;
    enum self = __selfParameters!looseness;

    // Only a template's own declarations show how well it matches, and how specialized it is.
    enum declaration(size_t index) = candidate.parameters[places[index]].declaration ~ ", ";
    enum optional(size_t index) = candidate.isDeduced!index && !candidate.placement.isGiven[index]
        ? candidate.parameters[index].declaration ~ " = " ~ candidate.parameters[index].value ~ ", "
        : "";
    enum declarations = self ~ __joined!(declaration, arguments.length);
    enum twin() = "template __Twin(size_t __length, __Set...) { static ubyte[__length] __stub("
        ~ __templateList!(candidate.Overload) ~ ")(" ~ declarations ~ __joined!(optional, candidate.parameters.length)
        ~ "); }";
    alias Twin(size_t length, Set...) = __Copy!(candidate.Overload.it, twin!()).__Twin!(length, Set);
    static if (isTemplate && !candidate.takesAny && !candidate.Overload.templateArguments.length)
        enum hasTwin = __twinTakes!(ask, candidate.Overload, Twin, arguments);
    else
        enum hasTwin = false;

    enum slice(size_t index) = "Source.Parameters[places[" ~ index.stringof ~ "] .. places[" ~ index.stringof
        ~ "] + arguments[" ~ index.stringof ~ "].count], ";
    static if (takesAny || !Source.hasInstance)
    {
        enum parameters = isTemplate ? "(Any...)(" ~ self ~ "auto ref Any)" : "(" ~ self ~ "...)";
        enum key = hasTwin ? declarations : parameters;
    }
    else
    {
        enum list = self ~ __joined!(slice, arguments.length);
        // A template that has to deduce a type loses to any overload that need not. Any other stands in as a
        // function, since a template takes a slice of parameters for an exact match.
        enum deduces = __any!(candidate.deducesFreely, candidate.placement.end);
        enum parameters = deduces ? "(None...)(" ~ list ~ "None)" : "(" ~ list ~ ")";
        mixin("void untemplated(", list, ");");
        enum key = (isTemplate + deduces).stringof ~ typeof(untemplated).mangleof;
    }

    /// Each overload set needs an instance of its own, since joining one links a function to the others for good.
    template Numbered(size_t length, Set...)
    {
        static if (hasTwin)
            alias __stub = Twin!(length, Set).__stub;
        else
            mixin("static ubyte[length] __stub", parameters, ";");
    }

    enum names = __namesOf!(candidate.parameters);
    enum isLate(size_t index) = index && places[index] < places[index ? index - 1 : 0];
    enum isSkipped(size_t index) = !candidate.placement.isGiven[index];
    enum penalty = 2 * __any!(isLate, arguments.length) + __any!(isSkipped, candidate.placement.end);

    /// Where the arguments meet the same types, and no other name tells two overloads apart, the written order decides.
    /// After that, a derived class's method comes first.
    template yieldsTo(alias rival)
    {
        alias other = __Stub!(ask, rival, arguments);
        enum isForeign(size_t index) = !__mentions(other.names[index], names);
        enum isDerived = is(other.Owner : Owner) && !is(other.Owner == Owner);
        enum yieldsTo =
            other.key == key && other.penalty < penalty + isDerived && !__any!(isForeign, other.names.length);
    }
}

private template __twinTakes(alias ask, alias overload, alias Twin, __Argument[] arguments)
{
    static if (__wholeTwin!overload.length && __traits(compiles, Twin!0))
        enum __twinTakes = ask!("is(" ~ __stubCall!(false, __listOf!arguments) ~ ")", Twin!0)[0];
    else
        enum __twinTakes = false;
}

private template __listOf(__Argument[] arguments)
{
    enum code(size_t index) = arguments[index].count ? arguments[index].code ~ ", " : "";
    enum __listOf = __joined!(code, arguments.length);
}

/// The candidate whose parameters match best, or none if there is a tie.
private template __best(alias target, __Argument[] arguments, candidates...)
{
    alias ask = target.ask;
    alias Stub(alias candidate) = __Stub!(ask, candidate, arguments);

    template Stubs(bool mindsOrder)
    {
        static foreach (index, candidate; candidates)
            static if (!mindsOrder || !__filtered!(Stub!candidate.yieldsTo, candidates).length)
                alias __stub = Stub!candidate.Numbered!(index, mindsOrder, candidates).__stub;
    }

    enum isStrict(size_t index) = Stub!(candidates[index]).looseness == 0;
    enum call = __stubCall!(target.hasConstObject!() && !__any!(isStrict, candidates.length), __listOf!arguments);
    static if (ask!("is(" ~ call ~ ")", Stubs!false)[0])
        alias __best = __List!(candidates[ask!(call, Stubs!false)[0].length]);
    else static if (ask!("is(" ~ call ~ ")", Stubs!true)[0])
        alias __best = __List!(candidates[ask!(call, Stubs!true)[0].length]);
    else
        alias __best = __List!();
}

/// Whether one of the others could win a positional list that is meant for the first candidate, a plain function.
private template __losesList(alias target, string list, candidates...)
{
    alias Source(size_t index) = __Source!(candidates[index].Overload, __Deduced!());
    alias FunctionAt(size_t index) = Source!index.Function;
    alias Chosen = FunctionAt!0;
    enum qualifiersOf(Type) = [is(Type == const), is(Type == immutable), is(Type == shared), is(Type == inout)];

    template Numbered(size_t length)
    {
        alias Function = FunctionAt!length;
        static if (target.isConstructor)
            enum looseness = qualifiersOf!Function == qualifiersOf!(target.types[0]) ? 0 : 2;
        // A method that takes several kinds of `this` may get the kind that another is declared for.
        else static if (__loosenessOf!Chosen)
            enum looseness = qualifiersOf!Function == qualifiersOf!Chosen ? 2 : 0;
        else
            enum looseness = __loosenessOf!Function;
        enum style = __traits(getFunctionVariadicStyle, Function);
        enum rest = style == "none" ? "" : style == "typesafe" ? "..." : ", ...";
        mixin("static ubyte[length] __stub(", __selfParameters!looseness, "Source!length.Parameters", rest, ");");
    }

    // A template that has to deduce a type loses to any function.
    template Stubs()
    {
        static foreach (index, candidate; candidates)
            static if (!candidate.signature.isTemplate || !candidate.signature.deduced.length)
                static if (Source!index.hasInstance)
                    alias __stub = Numbered!index.__stub;
    }

    enum call = __stubCall!(false, list);
    static if (target.ask!("is(" ~ call ~ ")", Stubs!(), candidates[0])[0])
        enum __losesList = target.ask!(call, Stubs!(), candidates[0])[0].length > 0;
    else
        enum __losesList = false;
}
