module static_assert;

/// The parts as one message: strings as they are, anything else by `.stringof`.
private template __message(parts...)
{
    static if (parts.length == 0)
        enum __message = "";
    else static if (parts.length > 1)
        enum __message = __message!(parts[0]) ~ __message!(parts[1 .. $]);
    else static if (!__traits(compiles, { enum value = parts[0]; }))
        enum __message = parts[0].stringof;
    else
    {
        enum value = parts[0];
        static if (is(typeof(value) : const(char)[]) && !is(typeof(value) == typeof(null)))
            enum __message = "" ~ value;
        else
            enum __message = value.stringof;
    }
}

unittest
{
    static immutable limit = 8;
    static string name() { return "slot"; }
    static assert(__message!() == "");
    static assert(__message!(name, " of ", int[], ": ", limit, ' ', null, 2 > 1) == "slot of int[]: 8' 'nulltrue");
}
