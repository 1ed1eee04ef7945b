/// Number theory with simultaneous assignment: modular inverses and best rational approximations.
import std.math : PI;
import std.stdio : writefln;

/// The greatest common divisor, with the factors that make it: `a * x + b * y == divisor`.
(long, long, long) extendedGcd(long a, long b) @safe pure nothrow @nogc
{
    (long x, long nextX) = (1, 0);
    (long y, long nextY) = (0, 1);
    while (b != 0)
    {
        const quotient = a / b;
        (a, b) = (b, a % b);
        (x, nextX) = (nextX, x - quotient * nextX);
        (y, nextY) = (nextY, y - quotient * nextY);
    }
    return (a, x, y);
}

long inverse(long value, long modulus) @safe pure nothrow @nogc
{
    const (divisor, factor, _) = extendedGcd(value, modulus);
    assert(divisor == 1, "there is no inverse");
    return (factor + modulus) % modulus;
}

/// The last convergent of the continued fraction whose denominator is within the limit.
(long, long) approximate(real value, long limit) @safe pure nothrow @nogc
{
    (long top, long bottom, long lastTop, long lastBottom) = (1, 0, 0, 1);
    for (long whole = cast(long) value; whole * bottom + lastBottom <= limit; whole = cast(long) value)
    {
        (top, lastTop) = (whole * top + lastTop, top);
        (bottom, lastBottom) = (whole * bottom + lastBottom, bottom);
        if (value == whole)
            break;
        value = 1 / (value - whole);
    }
    return (top, bottom);
}

// It all runs at compile time too.
enum (piTop, piBottom) = approximate(PI, 1000);
static assert(piTop == 355 && piBottom == 113);

void main()
{
    assert(inverse(17, 3120) == 2753);
    writefln("17 * %s is 1 modulo 3120", inverse(17, 3120));
    foreach (limit; [10, 1000, 100_000])
    {
        auto (top, bottom) = approximate(PI, limit);
        writefln("pi is about %s/%s", top, bottom);
    }
}
