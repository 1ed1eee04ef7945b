private alias __List(items...) = items;

/// The type of a function, or of the one that a pointer or a delegate calls, with its names and defaults.
private template __FunctionOf(alias callee)
{
    static if (is(typeof(callee) == function))
        alias __FunctionOf = typeof(callee);
    else static if (is(typeof(&callee) Type == delegate))
        alias __FunctionOf = Type;
    else static if (is(typeof(*&callee) == function))
        alias __FunctionOf = typeof(*&callee);
    else static if (is(typeof(callee) Type == delegate))
        alias __FunctionOf = Type;
    else
        alias __FunctionOf = typeof(*callee);
}

/// Has the compiler evaluate a parameter's default, as for a call that leaves it out.
private template __default(alias callee, size_t index)
{
    static if (is(__FunctionOf!callee All == __parameters))
        alias attributes = __List!(__traits(getAttributes, All[index .. index + 1]));

    static if (is(typeof(*attributes[0]) Moved == __parameters)
            && is(typeof(__traits(identifier, Moved)))
            && __traits(identifier, Moved) == "__skipped")
        alias __default = __default!(attributes[0], 0);
    else
        static auto ref __default(return All[index .. index + 1] __argument)
        {
            import core.lifetime : forward;

            return forward!(__argument[0]);
        }
}

/// The defaults of the parameters `from .. to`, each of which an argument list calls.
private template __defaults(alias callee, size_t from, size_t to)
{
    static assert(from <= to, "a sequence reaches a parameter that a named argument also gives");
    static if (from >= to)
        alias __defaults = __List!();
    else
        alias __defaults = __List!(__default!(callee, from), __defaults!(callee, from + 1, to));
}

/// `typeof(__count(list)).length` is the length of an argument list.
private static ubyte[Arguments.length] __count(Arguments...)(auto ref Arguments);

private static struct __Deduced(arguments...)
{
    alias list = arguments;
}

/// `typeof(__deduce(values)).list` is what a variadic template deduces for them.
private static __Deduced!Types __deduce(Types...)(Types);

/// `__called!lambda()` is `lambda()`, also in a default argument.
private static auto __called(alias lambda)()
{
    return lambda();
}

/// Lets a symbol that a template yields be called or instantiated.
private template __Symbol(alias symbol)
{
    alias it = symbol;
    alias alone = __List!symbol;
    enum templateArguments = "", printed = alone.stringof;
}

private template __module(string name)
{
    mixin("import __module = ", name, ";");
}

/// What a module or a type declares, private or not.
private alias __declared(alias owner, string name) = __traits(getMember, owner, name);

version (unittest)
{
    private enum hidden = 7;
    private int counter;
    private void subject(int a = hidden, ref int b = counter, size_t line = __LINE__, string c = "c") {}
    private void early(@(function (int __skipped = hidden + 1) {}) int a, int b) {}
}

@safe unittest
{
    assert(__default!(subject, 0)() == 7 && __default!(early, 0)() == 8);
    assert(&__default!(subject, 1)() is &counter);
    assert(__default!(subject, 2)() == __LINE__);
    static assert(__defaults!(subject, 1, 4).length == 3 && __defaults!(subject, 2, 2).length == 0);
    static assert(typeof(__count(__List!(1, "a"), 2.5)).length == 3);
    static assert(__declared!(__traits(parent, subject), "hidden") == 7);
}
