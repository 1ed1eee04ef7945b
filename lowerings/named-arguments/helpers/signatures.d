// Follows defaults.d.

/// Where a character first stands outside brackets and quotes, or else the length.
private static size_t __findOutside()(string text, char wanted, size_t at = 0)
{
    for (size_t depth; at < text.length && (depth || text[at] != wanted); at++)
    {
        const next = text[at];
        depth += (next == '(' || next == '[' || next == '{') - (next == ')' || next == ']' || next == '}');
        if (next == '"' || next == '\'')
            while (++at < text.length && text[at] != next)
                at += text[at] == '\\';
    }
    return at;
}

/// Where the name or number that ends at `end` starts.
private static size_t __wordStart()(string text, size_t end)
{
    for (; end; end--)
    {
        const last = text[end - 1], lower = last | 32;
        if (!(lower >= 'a' && lower <= 'z' || last >= '0' && last <= '9' || last == '_' || last > 127))
            break;
    }
    return end;
}

/// Whether one of the words stands in the text.
private static bool __mentions()(string text, const string[] words)
{
    for (size_t end = text.length; end && end <= text.length; end = __wordStart(text, end) - 1)
        foreach (word; words)
            if (text[__wordStart(text, end) .. end] == word)
                return true;
    return false;
}

/// Each name and number of a text, once.
private template __wordsOf(string text)
{
    enum start = __wordStart(text, text.length), word = text[start .. $], rest = text[0 .. start ? start - 1 : 0];
    static if (text.length)
        enum string[] __wordsOf = __wordsOf!rest ~ (word.length && !__mentions(rest, [word]) ? [word] : []);
    else
        enum string[] __wordsOf = [];
}

/// A parameter as the compiler prints it. `declaration` is all but its default.
private static struct __Parameter
{
    string declaration, name, value;
    bool isVariadic, isSequence;

    this()(string text, string sequence)
    {
        enum moved = "@(function (";
        isVariadic = text.length >= 3 && text[$ - 3 .. $] == "...";
        text = text[0 .. $ - 3 * isVariadic];
        const equals = __findOutside(text, '=');
        declaration = text[0 .. equals < text.length ? equals - 1 : $];
        value = text[equals < text.length ? equals + 2 : $ .. $];
        if (text.length > moved.length && text[0 .. moved.length] == moved)
        {
            const inner = __Parameter(text[moved.length .. __findOutside(text, ')', moved.length)], "");
            if (inner.name == "__skipped")
            {
                value = inner.value;
                declaration = declaration[__findOutside(text, ')', 2) + 2 .. $];
            }
        }
        const head = declaration[0 .. __findOutside(declaration, ':')];
        const end = head.length - (head.length < declaration.length), start = __wordStart(head, end);
        name = head[start .. end];
        const typeEnd = start < 2 ? end : start - 1 - (head[start - 2] == ')'), type = __wordStart(head, typeEnd);
        isSequence = sequence.length && head[type .. typeEnd] == sequence && (!type || head[type - 1] != '!');
    }
}

private template __parametersIn(string list, string sequence = "")
{
    enum end = __findOutside(list, ',');
    static if (list.length)
        enum __Parameter[] __parametersIn = [__Parameter(list[0 .. end], sequence)]
            ~ __parametersIn!(list[end < $ ? end + 2 : $ .. $], sequence);
    else
        enum __Parameter[] __parametersIn = [];
}

private template __namesOf(__Parameter[] parameters)
{
    static if (parameters.length)
        enum string[] __namesOf = parameters[0].name ~ __namesOf!(parameters[1 .. $]);
    else
        enum string[] __namesOf = [];
}

/// The overloads of a member. Each is an instance with the symbol in `it`, since the compiler takes two templates of one
/// name for the same template argument.
private template __overloadsOf(alias owner, string name, string explicit = "")
{
    // A function is cut off from its overloads only in the list without templates.
    template Overload(bool amongTemplates, size_t index)
    {
        alias it = __traits(getOverloads, owner, name, amongTemplates)[index];
        // A template shares its instances with the overload set only if it had some when it was cut off.
        alias anew() = __traits(getOverloads, owner, name, amongTemplates)[index];
        // In a list it may also be private or protected.
        alias alone = __traits(getOverloads, owner, name, amongTemplates)[index .. index + 1];
        enum printed = alone.stringof;
        enum templateArguments = explicit,
            isLast = index + 1 == __traits(getOverloads, owner, name, amongTemplates).length;
    }

    template listed(bool amongTemplates, size_t index = 0)
    {
        static if (!__traits(compiles, __traits(getOverloads, owner, name, amongTemplates).length)
                || index == __traits(getOverloads, owner, name, amongTemplates).length)
            alias listed = __List!();
        else static if (amongTemplates == __isTemplate!(Overload!(amongTemplates, index)))
            alias listed = __List!(Overload!(amongTemplates, index), listed!(amongTemplates, index + 1));
        else
            alias listed = listed!(amongTemplates, index + 1);
    }

    alias all = __List!(listed!false, listed!true);
}

private enum __textOf(alias overload) = overload.printed[__findOutside(overload.printed, '(') + 1 .. $ - 1];
private enum __isTemplate(alias overload) =
    !is(overload.it) && __findOutside(__textOf!overload, '(') < __textOf!overload.length;

/// The parameters of a function, a function template or a struct literal. A template shows them only as text.
private template __Signature(alias overload)
{
    alias callee = overload.alone[0];
    enum isTemplate = __isTemplate!overload;
    static if (isTemplate)
    {
        enum text = __textOf!overload, open = __findOutside(text, '(') + 1, close = __findOutside(text, ')', open);
        enum templateParameters = __parametersIn!(text[open .. close]);
        enum deduced = __namesOf!templateParameters;
        enum isFunction = close + 1 < text.length && text[close + 1] == '(';
        enum sequence = deduced.length && templateParameters[$ - 1].isVariadic ? deduced[$ - 1] : "";
        // The template that lets a function with `@rvalue` parameters take rvalues: `__unused` or, if virtual, `__direct`.
        enum forwarding = sequence.length >= 8 && sequence[0 .. 2] == "__" ? sequence[2 .. 8] : "";
        enum list = isFunction ? text[close + 2 .. __findOutside(text, ')', close + 2)] : "";
        enum parameters = __parametersIn!(list, sequence);
    }
    else static if (is(callee))
    {
        template fields(size_t index)
        {
            static if (index < callee.tupleof.length)
                enum fields = "field " ~ __traits(identifier, callee.tupleof[index]) ~ " = init, " ~ fields!(index + 1);
            else
                enum fields = "";
        }

        enum parameters = __parametersIn!(fields!0), forwarding = "";
    }
    else static if (is(__FunctionOf!callee Parameters == __parameters))
    {
        enum isFunction = true, forwarding = "";
        enum style = __traits(getFunctionVariadicStyle, __FunctionOf!callee);
        enum rest = style == "none" ? "" : style == "typesafe" || !Parameters.length ? "..." : ", ...";
        enum parameters = __parametersIn!(Parameters.stringof[1 .. $ - 1] ~ rest);
    }
}

/// An argument as it is written. A sequence makes `count` arguments.
private static struct __Argument
{
    string name, code;
    size_t count = 1;
}

/// For each argument the parameter at which it starts, and which parameters get one. Or else why they don't fit.
private static struct __Placement(size_t argumentCount, size_t parameterCount)
{
    size_t[argumentCount] places;
    bool[parameterCount] isGiven;
    size_t end;
    string problem, subject;
    bool isOnlyShort;

    this()(const __Parameter[] parameters, const __Argument[] arguments)
    {
        size_t next;
        foreach (index, argument; arguments)
        {
            if (argument.name.length)
            {
                for (next = 0; next < parameterCount; next++)
                    if (parameters[next].name == argument.name && !parameters[next].isSequence)
                        break;
                if (next == parameterCount || isGiven[next])
                    fail(next == parameterCount ? "has no parameter" : "gets a second argument for", argument.name);
            }
            places[index] = next;
            foreach (element; 0 .. argument.count)
            {
                if (next == parameterCount)
                {
                    fail("has no parameter left for", argument.code);
                    return;
                }
                const takesRest = parameters[next].isVariadic || parameters[next].isSequence;
                if (isGiven[next] && !takesRest)
                    fail("gets a second argument for", parameters[next].name);
                isGiven[next] = true;
                end = next < end ? end : next + 1;
                next += !takesRest;
            }
        }
        isOnlyShort = !problem.length;
        foreach (index, parameter; parameters)
            if (!isGiven[index] && !parameter.value.length && !parameter.isVariadic && !parameter.isSequence)
                fail("needs an argument for", parameter.name);
    }

    void fail()(string problem, string subject)
    {
        if (this.problem.length)
            return;
        this.problem = problem;
        this.subject = subject;
    }
}

version (unittest)
{
    private void plain(int a, char b = ',', string c = "\"(", int[] rest = null ...) {}
    private void generic(T : long, alias f = "a, b", Rest...)(
        @(function (T __skipped = 1) {}) T a,
        int b,
        const(Rest) c
    ) {}
}

unittest
{
    enum parameters = __Signature!(__Symbol!plain).parameters;
    static assert(__namesOf!parameters == ["a", "b", "c", "rest"]);
    static assert(parameters[1].value == "','" && parameters[3].isVariadic);

    alias signature = __Signature!(__Symbol!generic);
    static assert(signature.deduced == ["T", "f", "Rest"]);
    static assert(signature.parameters[0].declaration == "T a" && signature.parameters[0].value == "1");
    static assert(!signature.parameters[1].isSequence && signature.parameters[2].isSequence);
    static assert(__wordsOf!"a.b(a, 1)" == ["a", "b", "1"]);

    static assert(__Placement!(3, 4)(parameters, [__Argument("b"), __Argument(), __Argument("a")]).places == [1, 2, 0]);
    static assert(__Placement!(2, 4)(parameters, [__Argument("", "", 2), __Argument("b")]).subject == "b");
    static assert(__Placement!(1, 4)(parameters, [__Argument("c")]).problem == "needs an argument for");
}
