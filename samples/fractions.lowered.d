/// Number theory with simultaneous assignment: modular inverses and best rational approximations.
import std.math : PI;
import std.stdio : writefln;
import std.typecons : Tuple, tuple;

/// The greatest common divisor, with the factors that make it: `a * x + b * y == divisor`.
Tuple!(long, long, long) extendedGcd(long a, long b) @safe pure nothrow @nogc
{
    long x = 1;
    long nextX = 0;
    long y = 0;
    long nextY = 1;
    while (b != 0)
    {
        const quotient = a / b;
        {
            long __value1 = b;
            long __value2 = a % b;
            a = __value1;
            b = __value2;
        }
        {
            long __value3 = nextX;
            long __value4 = x - quotient * nextX;
            x = __value3;
            nextX = __value4;
        }
        {
            long __value5 = nextY;
            long __value6 = y - quotient * nextY;
            y = __value5;
            nextY = __value6;
        }
    }
    return tuple(a, x, y);
}

long inverse(long value, long modulus) @safe pure nothrow @nogc
{
    auto __tuple1 = extendedGcd(value, modulus);
    const divisor = __tuple1[0];
    const factor = __tuple1[1];
    assert(divisor == 1, "there is no inverse");
    return (factor + modulus) % modulus;
}

/// The last convergent of the continued fraction whose denominator is within the limit.
Tuple!(long, long) approximate(real value, long limit) @safe pure nothrow @nogc
{
    long top = 1;
    long bottom = 0;
    long lastTop = 0;
    long lastBottom = 1;
    for (long whole = cast(long) value; whole * bottom + lastBottom <= limit; whole = cast(long) value)
    {
        {
            long __value1 = whole * top + lastTop;
            long __value2 = top;
            top = __value1;
            lastTop = __value2;
        }
        {
            long __value3 = whole * bottom + lastBottom;
            long __value4 = bottom;
            bottom = __value3;
            lastBottom = __value4;
        }
        if (value == whole)
            break;
        value = 1 / (value - whole);
    }
    return tuple(top, bottom);
}

// It all runs at compile time too.
private enum __tuple1 = approximate(PI, 1000);
enum piTop = __tuple1[0];
enum piBottom = __tuple1[1];
static assert(piTop == 355 && piBottom == 113);

void main()
{
    assert(inverse(17, 3120) == 2753);
    writefln("17 * %s is 1 modulo 3120", inverse(17, 3120));
    foreach (limit; [10, 1000, 100_000])
    {
        auto __tuple1 = approximate(PI, limit);
        auto top = __tuple1[0];
        auto bottom = __tuple1[1];
        writefln("pi is about %s/%s", top, bottom);
    }
}
