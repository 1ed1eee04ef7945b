/// Every extension once. `dlower samples/tour.d` prints the plain D that is in tour.lowered.d.
import std.algorithm : map, sum;
import std.stdio : writeln;

// Tuples: types, literals, unpacking and assignment.
(int, int) divide(int dividend, int divisor)
{
    return (dividend / divisor, dividend % divisor);
}

int gcd(int a, int b)
{
    while (b != 0)
        (a, b) = (b, a % b);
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
    return ((numbers * numbers)...,);
}

bool arePositive(Numbers...)(Numbers numbers)
{
    return (numbers > 0) && ...;
}

// An `@rvalue` parameter is passed by reference, and also takes temporaries.
struct Vector
{
    double x, y;
}

double dot(@rvalue ref const Vector left, @rvalue ref const Vector right)
{
    return left.x * right.x + left.y * right.y;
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

    void keep(@value Ticket bought)
    {
        ticket = bought;
    }
}

// Newer standard syntax, here a shortened body, is lowered for older compilers.
int twice(int number) => 2 * number;

void main()
{
    writeln(banner(width: 5, title: "tour"));

    auto (hours, minutes) = divide(135, 60);
    writeln(i"135 minutes are $(hours) hours and $(minutes) minutes");
    assert(gcd(84, 36) == 12 && twice(hours) == 4);

    auto basket = [("pear", 3), ("plum", 5)];
    foreach ((_, ref count); basket)
        ++count;
    assert(basket.map!((_, count) => count).sum == 10);

    assert(squares(2, 1.5) == (4, 2.25) && arePositive(1, 2.5));

    auto east = Vector(1, 0);
    assert(dot(east, Vector(3, 4)) == 3);

    Wallet wallet;
    auto ticket = Ticket(12);
    wallet.keep(ticket);
    writeln("seat ", wallet.ticket.seat);
}
