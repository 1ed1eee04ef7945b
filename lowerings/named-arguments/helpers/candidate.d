// Follows signatures.d.

/// A scope that has the arguments of a template's instance under the names of their parameters.
private template __Instance(alias __symbol : __Template!__Arguments, alias __Template, __Arguments...)
{
    alias __template = __Template;
    enum __text = __Template.stringof, __open = __findOutside(__text, '(') + 1;
    enum __list = __open < __text.length ? __text[__open .. __findOutside(__text, ')', __open)] : "";
    static foreach (__at, __one; __parametersIn!__list)
        static if (__one.isVariadic)
            mixin("alias ", __one.name, " = __Arguments[__at .. $];");
        else
            mixin("alias ", __one.name, " = __Symbol!(__Arguments[__at]).it;");
}

/// The scope around a symbol that declares a name, if there is one.
private template __ownerOf(alias symbol, string name)
{
    static if (__traits(isModule, symbol))
        alias __ownerOf = __List!();
    else static if (__traits(compiles, __declared!(__traits(parent, symbol), name)))
        alias __ownerOf = __List!(__traits(parent, symbol));
    else static if (__traits(compiles, __declared!(__Instance!(__traits(parent, symbol)), name)))
        alias __ownerOf = __List!(__Instance!(__traits(parent, symbol)));
    // The parent of an eponymous member is that member again.
    else static if (__traits(compiles, __Instance!(__traits(parent, symbol))))
        alias __ownerOf = __ownerOf!(__Instance!(__traits(parent, symbol)).__template, name);
    else static if (__traits(isSame, __traits(parent, symbol), symbol)
            || __traits(isTemplate, __traits(parent, symbol)) && __traits(isTemplate, symbol))
        alias __ownerOf = __List!();
    else
        alias __ownerOf = __ownerOf!(__traits(parent, symbol), name);
}

/**
 * Declares a part of a template's signature again, with the names in it meaning what they mean there. One that is only
 * imported there is guessed to be what it is beside one of the `__Lenders`, or else here.
 */
private template __Copy(alias __original, string __declaration, __Lenders...)
{
    static foreach (__word; __wordsOf!__declaration)
        static if (__scopesOf!(__original, __word, __Lenders).length)
            mixin("alias ", __word, " = __declared!(__scopesOf!(__original, __word, __Lenders)[0], __word);");
    mixin(__declaration);
}

private alias __scopesOf(alias original, string name, Lenders...) = __List!(
    __ownerOf!(original, name),
    __lendersOf!(name, Lenders)
);

/// The scopes around some types that declare a name.
private template __lendersOf(string name, Types...)
{
    static if (!Types.length)
        alias __lendersOf = __List!();
    else static if (is(Types[0] == Element[], Element))
        alias __lendersOf = __lendersOf!(name, Element, Types[1 .. $]);
    else static if (__traits(compiles, __traits(parent, Types[0])))
        alias __lendersOf = __List!(__ownerOf!(Types[0], name), __lendersOf!(name, Types[1 .. $]));
    else
        alias __lendersOf = __lendersOf!(name, Types[1 .. $]);
}

/// A template's parameters for a `__Copy`. An `alias` takes a value whose type is lost, as `Flag!"a"` is in `Flag`.
private template __templateList(alias overload)
{
    alias signature = __Signature!overload;
    template code(size_t index)
    {
        enum parameter = signature.templateParameters[index];
        enum type = parameter.declaration[0 .. __findOutside(parameter.declaration, ' ')];
        enum isLost = !__mentions(type, signature.deduced ~ ["alias", "this"])
            && !is(__Copy!(overload.it, "alias __type = " ~ type ~ ";").__type);
        enum code = (isLost ? "alias " ~ parameter.name : parameter.declaration)
            ~ (parameter.isVariadic ? "..." : parameter.value.length ? " = " ~ parameter.value ~ ", " : ", ");
    }

    enum __templateList = __joined!(code, signature.deduced.length);
}

/// Whether a copy of a printed default is that default: its fractions were rounded, and its imports are not ours.
private template __isFaithful(alias original, string code)
{
    enum words = __wordsOf!code;
    enum isForeign(size_t index) =
        words[index][0] > '9'
        && !__ownerOf!(original, words[index]).length
        && !__traits(hasMember, object, words[index])
        && __traits(compiles, mixin("__List!(.", words[index], ")"));
    enum __isFaithful = !__hasFraction(code) && !__any!(isForeign, words.length);
}

private static bool __hasFraction()(string code)
{
    foreach (at, next; code)
        if (at && (next == '.' || next == 'e') && __wordStart(code, at) < at && code[__wordStart(code, at)] <= '9')
            return true;
    return false;
}

/// Whether a printed default is one token that means the same everywhere.
private static bool __isLiteral()(string code)
{
    static immutable keywords = ["true", "false", "null", "__FILE__", "__MODULE__", "__FUNCTION__"];
    if (code[0] == '"' || code[0] == '\'')
        return __findOutside(code, ' ') == code.length && code[$ - 1] == code[0];
    const sign = code[0] == '-';
    return __wordStart(code, code.length) == sign
        && (code[sign] <= '9' ? !__hasFraction(code) : __mentions(code, keywords));
}

/// Whether a printed default is `__LINE__`, perhaps with the conversion to its parameter's type.
private static bool __isLine()(string code)
{
    const isCast = code.length > 5 && code[0 .. 5] == "cast(";
    return code[isCast ? __findOutside(code, ')', 5) + 1 : 0 .. $] == "__LINE__";
}

private static int __lineBreaksIn()(string code)
{
    int count;
    foreach (next; code)
        count += next == '\n';
    return count;
}

/// `part!0 ~ part!1 ~ …`, up to `end`.
private template __joined(alias part, size_t end)
{
    static if (end)
        enum __joined = __joined!(part, end - 1) ~ part!(end - 1);
    else
        enum __joined = "";
}

private template __any(alias test, size_t end)
{
    static if (end)
        enum __any = test!(end - 1) || __any!(test, end - 1);
    else
        enum __any = false;
}

/// The defaults of a function, or of a template with the arguments that were deduced.
private template __Source(alias overload, Deduced = void)
{
    alias signature = __Signature!overload;
    alias callee = overload.alone[0];
    /// An alias of a type's only plain method still leads to the templates of its name, and a list of it does not.
    alias alone = overload.alone;
    static if (!is(Deduced == void))
        alias arguments = Deduced.list;

    static if (!signature.isTemplate)
        alias instance = callee;
    else static if (is(__FunctionOf!(callee!(Deduced.list))))
        alias instance = callee!arguments;
    else
        alias instance = void;
    enum hasInstance = !is(instance);
    static if (hasInstance && is(__FunctionOf!instance List == __parameters))
    {
        alias Function = __FunctionOf!instance;
        alias Parameters = List;
    }

    /// Instantiated by the call itself, so that the compiler generates its code.
    template emitted()
    {
        alias template_ = overload.anew!();
        alias emitted = template_!arguments;
    }

    template defaultOf(size_t index)
    {
        enum parameter = signature.parameters[index];
        enum isLate(size_t before) = signature.parameters[before].isSequence;
        static if (!hasInstance)
        {
            static assert(
                !is(Deduced == void) && __isFaithful!(callee, parameter.value),
                "dlower can't reach the default of `" ~ parameter.name ~ "`; pass it"
            );
            alias copy = __Copy!(
                callee,
                "template __Twin(" ~ __templateList!overload ~ ") { static void it(" ~ parameter.declaration ~ " = "
                    ~ parameter.value ~ ") {} }"
            );
            alias defaultOf = __default!(copy.__Twin!arguments.it, 0);
        }
        else static if (__any!(isLate, index))
            alias defaultOf = __default!(instance, Parameters.length - (signature.parameters.length - index));
        else
            alias defaultOf = __default!(instance, index);
    }
}

/// How one overload would take the arguments. `ask` evaluates code at the call.
private template __Candidate(alias ask, alias overload, __Argument[] arguments)
{
    alias Overload = overload;
    alias signature = __Signature!overload;
    enum parameters = signature.parameters;
    enum placement = __Placement!(arguments.length, parameters.length)(parameters, arguments);

    enum isRest(size_t index) = parameters[index].isSequence || parameters[index].isVariadic;
    enum takesAny = __any!(isRest, parameters.length);
    enum spreadsAt(size_t index) = arguments[index].count > 1 && !parameters[placement.places[index]].isSequence;
    enum passesAt(size_t index) = parameters[index].isSequence && index + 1 < placement.end;
    enum fillsAt(size_t index) = parameters[index].isSequence && placement.isGiven[index];
    enum spreads = __any!(spreadsAt, placement.problem.length ? 0 : arguments.length);
    enum passesSequence = __any!(passesAt, parameters.length), fillsSequence = __any!(fillsAt, parameters.length);

    /// What is written for a parameter, from argument `first` on.
    template given(size_t parameter, size_t first = 0)
    {
        enum code(size_t index) = index >= first && placement.places[index] == parameter && arguments[index].count
            ? arguments[index].code ~ ", "
            : "";
        enum given = __joined!(code, arguments.length);
    }

    /// `__LINE__` counts at the call's `(`, from which the arguments before it may have led some lines down.
    template lineAt(size_t parameter, size_t first)
    {
        enum code(size_t index) = given!(index, first);
        enum lines = __lineBreaksIn(__joined!(code, parameter));
        enum conversion = parameters[parameter].value[0 .. $ - "__LINE__".length];
        enum lineAt = conversion ~ "(__LINE__ - " ~ lines.stringof ~ ")";
    }

    /// The default of a parameter that is passed over. `source` is how the call names `Source!()`.
    template skipped(size_t index, string source, size_t first)
    {
        static if (placement.isGiven[index] || !parameters[index].value.length)
            enum skipped = "";
        else static if (is(overload.it))
            enum skipped = source ~ ".callee.init.tupleof[" ~ index.stringof ~ "], ";
        else static if (__isLine(parameters[index].value) && !isDeduced!index)
            enum skipped = lineAt!(index, first) ~ ", ";
        else static if (__isLiteral(parameters[index].value) && !isDeduced!index)
            enum skipped = parameters[index].value ~ ", ";
        else
            enum skipped = source ~ ".defaultOf!" ~ index.stringof ~ "(), ";
    }

    /// The positional arguments.
    template list(string source, size_t first = 0)
    {
        enum code(size_t index) = given!(index, first) ~ skipped!(index, source, first);
        enum list = __joined!(code, placement.end);
    }

    template isDeduced(size_t index)
    {
        static if (signature.isTemplate)
            enum isDeduced = __mentions(parameters[index].declaration, signature.deduced);
        else
            enum isDeduced = false;
    }

    /// Whether a parameter's argument decides a template parameter that has no specialization.
    template deducesFreely(size_t index)
    {
        enum isFree(size_t place) = __mentions(parameters[index].declaration, [signature.deduced[place]])
            && __findOutside(signature.templateParameters[place].declaration, ':')
                == signature.templateParameters[place].declaration.length;
        static if (signature.isTemplate && placement.isGiven[index] && !overload.templateArguments.length)
            enum deducesFreely = __any!(isFree, signature.deduced.length);
        else
            enum deducesFreely = false;
    }

    /// Whether a template's arguments are deduced, and it still has no instance for them.
    template failsConstraint()
    {
        static if (signature.isTemplate && !__mentions(signature.list, ["auto"]))
            enum failsConstraint = !is(Deduction!false == void) && !Source!().hasInstance;
        else
            enum failsConstraint = false;
    }

    template Source()
    {
        static if (!signature.isTemplate)
            alias Source = __Source!overload;
        else static if (is(Deduction!false == void))
            alias Source = __Source!(overload, Deduction!true);
        else
            alias Source = __Source!(overload, Deduction!false);
    }

    /// A template's arguments, as a bodiless twin deduces them, which has only the parameters that matter.
    template Deduction(bool withDefaults)
    {
        enum matters(size_t index) = placement.isGiven[index] && (isDeduced!index || spreads);
        enum required(size_t index) = matters!index || parameters[index].isSequence
            ? parameters[index].declaration ~ (parameters[index].isVariadic ? "..." : ", ")
            : "";
        enum optional(size_t index) = withDefaults
            && isDeduced!index
            && !matters!index
            && parameters[index].value.length
            ? parameters[index].declaration ~ " = " ~ parameters[index].value ~ ", "
            : "";
        enum name(size_t index) = signature.deduced[index] ~ ", ";
        enum code(size_t index) = matters!index ? given!index : "";

        alias copy = __Copy!(
            overload.it,
            "static __Deduced!(" ~ __joined!(name, signature.deduced.length) ~ ") __twin(" ~ __templateList!overload
                ~ ")(" ~ __joined!(required, parameters.length) ~ __joined!(optional, parameters.length) ~ ");"
        );
        enum call = "typeof(__one.__twin" ~ overload.templateArguments ~ "(" ~ __joined!(code, parameters.length)
            ~ "))";
        static if (ask!("is(" ~ call ~ ")", copy)[0])
            alias Deduction = ask!(call, copy)[0];
        else
            alias Deduction = void;
    }
}
