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
        enum isFixed = isFixed!(typeof(T.tupleof)) && ...;
    else
        enum isFixed = isScalarType!T;
}

/// That number, which leaves out padding.
template wireSize(T) if (isFixed!T)
{
    static if (is(T == struct))
        enum wireSize = (0 + ... + wireSize!(typeof(T.tupleof)));
    else
        enum wireSize = T.sizeof;
}

void encode(T)(ref Bytes output, const T value)
{
    static if (is(T == struct))
        encode(output, value.tupleof)...;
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
        return T(decode!(typeof(T.tupleof))(input)...);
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
    encode(output, arguments)...;
    return output[];
}

/// Makes the call that a message asks for.
auto serve(alias procedure)(const(ubyte)[] message)
{
    return procedure(decode!(Parameters!procedure)(message)...);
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
    return mirrored ? Point(cast(typeof(Point.tupleof)) -stop.tupleof...) : stop;
}

void main()
{
    static assert(wireSize!Point == 6 && !isFixed!Route);

    auto route = Route("ring", [Point(1, 2), Point(3, 4)]);
    const message = request!lastStop(route, true);
    assert(message.length == 8 + 4 + 2 * wireSize!Point + 1);
    assert(serve!lastStop(message) == Point(-3, -4));
}
