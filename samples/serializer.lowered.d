// A binary serializer for plain structs, and remote calls on top of it.
module serializer;

import std.array : Appender, appender;
import std.bitmanip : append, read;
import std.traits : isScalarType, Parameters;

alias Bytes = Appender!(ubyte[]);

/// Whether every value of the type takes the same number of bytes.
template isFixed(T)
{
    static if (is(T == struct))
        enum isFixed = mixin(__thisLine!(), "true",
            __eachAfter!(" && ", "isFixed!(typeof(T.tupleof", T.tupleof.length, "))"));
    else
        enum isFixed = isScalarType!T;
}

/// That number, which leaves out padding.
template wireSize(T) if (isFixed!T)
{
    static if (is(T == struct))
        enum wireSize = mixin(__thisLine!(), "0",
            __eachAfter!(" + ", "wireSize!(typeof(T.tupleof", T.tupleof.length, "))"));
    else
        enum wireSize = T.sizeof;
}

void encode(T)(ref Bytes output, const T value)
{
    static if (is(T == struct))
        static foreach (__index1; 0 .. value.tupleof.length)
            encode(output, value.tupleof[__index1]);
    else static if (is(T : const(Element)[], Element))
    {
        output.append(cast(uint) value.length);
        foreach (element; value)
            encode(output, element);
    }
    else
        output.append!T(value);
}

T decode(T)(ref const(ubyte)[] input)
{
    // The fields are read in order, since a list is evaluated from left to right.
    static if (is(T == struct))
        return mixin(__thisLine!(), "T(", __list!("decode!(typeof(T.tupleof", T.tupleof.length, "))(input)"), ")");
    else static if (is(T : const(Element)[], Element))
    {
        T elements;
        foreach (_; 0 .. input.read!uint)
            elements ~= decode!Element(input);
        return elements;
    }
    else
        return input.read!T;
}

/// The message that asks for a call of `procedure`.
const(ubyte)[] request(alias procedure)(Parameters!procedure arguments)
{
    Bytes output = appender!(ubyte[]);
    static foreach (__element1; arguments)
        encode(output, __element1);
    return output[];
}

/// Makes the call that a message asks for.
auto serve(alias procedure)(const(ubyte)[] message)
{
    return mixin(__thisLine!(), "procedure(",
        __list!("decode!(Parameters!procedure", Parameters!procedure.length, ")(message)"), ")");
}

struct Point
{
    short x;
    int y;
}

struct Route
{
    string name;
    Point[] stops;
}

Point lastStop(Route route, bool mirrored)
{
    const stop = route.stops[$ - 1];
    return mirrored ? Point(
        cast(typeof(Point.tupleof[0])) -stop.tupleof[0],
        cast(typeof(Point.tupleof[1])) -stop.tupleof[1]
    ) : stop;
}

void main()
{
    static assert(wireSize!Point == 6 && !isFixed!Route);

    auto route = Route("ring", [Point(1, 2), Point(3, 4)]);
    const message = request!lastStop(route, true);
    assert(message.length == 8 + 4 + 2 * wireSize!Point + 1);
    assert(serve!lastStop(message) == Point(-3, -4));
}

/// `__eachAfter!(" + ", "xs", 2LU)` is `" + xs[0] + xs[1]"`.
private enum __eachAfter(string operator, parts...) = __repeat!(operator, operator, "", "", parts);

/// The copies of a pattern with text around them, or `none` for no elements.
private template __repeat(string first, string between, string last, string none, parts...)
{
    alias lengths = __Pattern!parts.lengths;
    static if (__faultIn!lengths.length)
        enum __repeat = first ~ __faultIn!lengths ~ last;
    else static if (lengths[0] == 0)
        enum __repeat = none;
    else
        enum __repeat = first ~ __Pattern!parts.copies!(between, 0, lengths[0]).text ~ last;
}

/// A pattern's text, with the length of a sequence wherever an index goes.
private template __Pattern(pieces...)
{
    alias parts = pieces;
    alias lengths = __Elements!();
    // The text between two indices is joined here, and not again for each element.
    alias texts = __Elements!"";
    static foreach (part; pieces)
    {
        static if (is(typeof(part) == size_t))
        {
            lengths = __Elements!(lengths, part);
            texts = __Elements!(texts[0 .. $ - 1], texts[$ - 1] ~ "[", "]");
        }
        else
            texts = __Elements!(texts[0 .. $ - 1], texts[$ - 1] ~ part);
    }

    alias terms = __Elements!" ~ texts[0]";
    static foreach (int at, length; lengths)
        terms = __Elements!(terms, " ~ i.stringof ~ texts[", at + 1, "]");

    // An instance for each element would cost more than the code that it writes.
    template copies(string between, int from, int to)
    {
        static if (to - from > 32)
            enum text = copies!(between, from, (from + to) / 2).text ~ copies!(between, (from + to) / 2, to).text;
        else
        {
            mixin("enum before", from, ` = "";`);
            static foreach (i; from .. to)
                mixin("enum before", i + 1, " = before", i, i ? " ~ between" : "", terms, ";");
            enum text = mixin("before", to);
        }
    }
}

private alias __Elements(elements...) = elements;

/// The misuse that the lengths of a pattern's sequences show, or "".
private template __faultIn(lengths...)
{
    static if (lengths.length == 0)
        enum __faultIn = __misuse!"this `...` pattern has no sequence to expand";
    else static if (!__traits(isSame, __Pattern!(lengths[1 .. $]), __Pattern!(lengths[0 .. $ - 1])))
        enum __faultIn = __misuse!"the sequences of this `...` pattern differ in length";
    else
        enum __faultIn = "";
}

/// Code that fails on the line where it is mixed in.
private enum __misuse(string message) = "() { static assert(false, q{" ~ message ~ "}); }()";

/// Gives mixed-in code the file and the line of its `mixin`.
private enum __thisLine(string file = __FILE__, int line = __LINE__) =
    "#line " ~ line.stringof ~ " " ~ file.stringof ~ "\n";

/// `__list!("f(xs", 2LU, ")")` is `"f(xs[0]), f(xs[1])"`.
private enum __list(parts...) = __repeat!("", ", ", "", "__Elements!()", parts);
