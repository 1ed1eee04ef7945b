module interpolation;

/// The parts of an interpolated string: the runtime's own types where it has them, and else stand-ins.
private static struct __Part
{
    static if (__traits(compiles, { import core.interpolation; }))
    {
        import core.interpolation;

        alias Header = InterpolationHeader;
        alias Footer = InterpolationFooter;
        alias Literal = InterpolatedLiteral;
        alias Code = InterpolatedExpression;
    }
    else
    {
        static struct Header { static string toString()() { return ""; } }
        static struct Footer { static string toString()() { return ""; } }
        static struct Literal(string text) { static string toString()() { return text; } }
        static struct Code(string text) { enum expression = text; static string toString()() { return ""; } }
    }
}

/// Holds values, so that they can stand as a sequence outside a list.
private static auto __parts(Values...)(Values values)
{
    import core.lifetime : forward;

    static struct Parts { Values expand; }
    return Parts(forward!values);
}

@safe pure unittest
{
    import std.conv : text;

    auto parts = __parts(__Part.Header(), __Part.Literal!"n is "(), __Part.Code!"n"(), 4, __Part.Footer()).expand;
    assert(parts.length == 5 && parts[2].expression == "n" && text(parts) == "n is 4");
}
