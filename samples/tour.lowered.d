/// Every extension once. `dlower samples/tour.d` prints the plain D that is in tour.lowered.d.
import std.algorithm : map, sum;
import std.stdio : writeln;
import core.lifetime : move;
import std.typecons : Tuple, tuple;

// Tuples: types, literals, unpacking and assignment.
Tuple!(int, int) divide(int dividend, int divisor)
{
    return tuple(dividend / divisor, dividend % divisor);
}

int gcd(int a, int b)
{
    while (b != 0)
    {
        int __value1 = b;
        int __value2 = a % b;
        a = __value1;
        b = __value2;
    }
    return a;
}

// Named arguments may come in any order, and may skip defaults.
string banner(string title, char border = '*', size_t width = 3)
{
    auto edge = new char[width];
    edge[] = border;
    return (edge ~ " " ~ title ~ " " ~ edge).idup;
}

// `...` repeats a pattern for each element of a sequence, or folds it.
auto squares(Numbers...)(Numbers numbers)
{
    return mixin(__thisLine!(), "tuple(",
        __list!(__indexed!("numbers", numbers.length), " * ", __indexed!("numbers", numbers.length)), ")");
}

bool arePositive(Numbers...)(Numbers numbers)
{
    return mixin(__thisLine!(), "true", __eachAfter!(" && ", "(", __indexed!("numbers", numbers.length), " > 0)"));
}

// An `@rvalue` parameter is passed by reference, and also takes temporaries.
struct Vector
{
    double x, y;
}

double dot(ref const Vector left, ref const Vector right)
{
    return left.x * right.x + left.y * right.y;
}

double dot(__unused...)(auto ref const Vector left, auto ref const Vector right)
{
    return dot(left, right);
}

// A `@value` parameter owns its argument, so a last use moves and nothing is copied.
struct Ticket
{
    int seat;
    @disable this(this);
}

struct Wallet
{
    Ticket ticket;

    void keep(Ticket bought)
    {
        ticket = __move(bought);
    }
}

// Newer standard syntax, here a shortened body, is lowered for older compilers.
int twice(int number) { return 2 * number; }

void main()
{
    writeln(banner("tour", '*', 5));

    auto __tuple1 = divide(135, 60);
    auto hours = __tuple1[0];
    auto minutes = __tuple1[1];
    writeln(
        __Part.Header(),
        __Part.Literal!"135 minutes are "(),
        __Part.Code!"hours"(),
        hours,
        __Part.Literal!" hours and "(),
        __Part.Code!"minutes"(),
        minutes,
        __Part.Literal!" minutes"(),
        __Part.Footer()
    );
    assert(gcd(84, 36) == 12 && twice(hours) == 4);

    auto basket = [tuple("pear", 3), tuple("plum", 5)];
    foreach (ref __item1; basket)
    {
        foreach (ref count; __item1[1 .. 2])
            ++count;
    }
    assert(basket.map!((__arg1) {
        auto count = __arg1[1];
        return count;
    }).sum == 10);

    assert(squares(2, 1.5) == tuple(4, 2.25) && arePositive(1, 2.5));

    auto east = Vector(1, 0);
    assert(dot(east, Vector(3, 4)) == 3);

    Wallet wallet;
    auto ticket = Ticket(12);
    wallet.keep(move(ticket));
    writeln("seat ", wallet.ticket.seat);
}

/// Takes the value out of a variable and leaves `T.init`. What need not or must not move is yielded as it is.
private static auto ref __move(T)(ref T source)
{
    import core.lifetime : move;

    static if (__traits(isPOD, T) || is(T == enum)
        || is(T == const) || is(T == immutable) || is(T == inout) || is(T == shared))
        return source;
    else if (__ctfe)
        return (return scope ref T from) @trusted {
            T taken = T.init;
            __swapFields(taken, from);
            return taken;
        }(source);
    else
        return move(source);
}

/// Stands in for `memcpy` at compile time: it runs no copy constructor, `opAssign` or destructor.
private static void __swapFields(T)(scope ref T left, scope ref T right) @trusted
{
    static if (is(T == Element[length], Element, size_t length) && !is(Element == void))
        foreach (i; 0 .. length)
            __swapFields(left[i], right[i]);
    else static if ((is(T == struct) || is(T == union))
        && (__traits(hasMember, T, "opAssign") || !is(typeof(left = right))))
        static foreach (i; 0 .. T.tupleof.length)
            __swapFields(cast() left.tupleof[i], cast() right.tupleof[i]);
    else
    {
        T held = T.init;
        held = left;
        left = right;
        right = held;
    }
}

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

/// A sequence's name. In an expression `xs[i]` copies all of `xs`, so a long one is indexed as a template argument.
private template __indexed(string name, length...)
{
    static if (is(typeof(length[0]) == size_t) && length[0] > 32)
        alias __indexed = __Elements!("__Elements!(" ~ name, length, ")[0]");
    else
        alias __indexed = __Elements!(name, length);
}

private alias __Elements(elements...) = elements;

/// `__list!("f(xs", 2LU, ")")` is `"f(xs[0]), f(xs[1])"`.
private enum __list(parts...) = __repeat!("", ", ", "", "__Elements!()", parts);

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

/// `__eachAfter!(" + ", "xs", 2LU)` is `" + xs[0] + xs[1]"`.
private enum __eachAfter(string operator, parts...) = __repeat!(operator, operator, "", "", parts);
