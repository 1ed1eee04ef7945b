/// Turns match results into a league table.
import std.algorithm : filter, map, sort, sum;
import std.array : array, byPair;
import std.stdio : writefln;
import std.typecons : Tuple, tuple;

/// The home side and its goals, then the visitors and theirs.
alias Match = Tuple!(Tuple!(string, int), Tuple!(string, int));

/// Each team with its points and its goal difference, the leader first.
Tuple!(string, int, int)[] standings(Match[] matches)
{
    Tuple!(int, int)[string] totals;

    void credit(Tuple!(string, int) __arg1, int conceded)
    {
        string team = __arg1[0];
        int scored = __arg1[1];
        auto __tuple1 = totals.get(team, tuple(0, 0));
        static assert(__tuple1[].length == 2, "expected 2 elements to unpack");
        auto points = __take(__tuple1[0], __tuple1);
        auto difference = __take(__tuple1[1], __tuple1);
        points += scored > conceded ? 3 : scored == conceded ? 1 : 0;
        totals[team] = typeof(totals[team])(points, difference + scored - conceded);
    }

    foreach (ref __item1; matches)
    {
        auto home = __item1[0];
        auto away = __item1[1];
        credit(home, away[1]);
        credit(away, home[1]);
    }
    auto table = totals.byPair.map!((__arg2) {
        static assert(__arg2[].length == 2, "expected 2 elements to unpack");
        auto team = __take(__arg2[0], __arg2);
        auto total = __take(__arg2[1], __arg2);
        return tuple(team, total.expand);
    }).array;
    table.sort!((__arg3, __arg4) {
        static assert(__arg3[].length >= 1, "expected at least 1 element to unpack");
        auto left = tuple(__arg3[1 .. $]);
        static assert(__arg4[].length >= 1, "expected at least 1 element to unpack");
        auto right = tuple(__arg4[1 .. $]);
        return left > right;
    });
    return table;
}

void main()
{
    Match[] matches = [
        tuple(tuple("Harbour", 2), tuple("Mill Lane", 0)),
        tuple(tuple("Quarry", 1), tuple("Harbour", 1)),
        tuple(tuple("Mill Lane", 3), tuple("Quarry", 2)),
    ];
    auto table = standings(matches);
    assert(table[0] == tuple("Harbour", 4, 2));

    foreach (place, ref __item1; table)
    {
        auto team = __item1[0];
        auto points = __item1[1];
        auto difference = __item1[2];
        writefln("%s. %-10s %2s %+d", place + 1, team, points, difference);
    }
    const drawnGoals = matches.filter!((__arg1) {
        auto home = __arg1[0];
        auto away = __arg1[1];
        return home[1] == away[1];
    }).map!(match => 2 * match[0][1]).sum;
    writefln("%s goals were scored in draws", drawnGoals);
}

/// Moves an element out of a temporary. It is left to be copied if it is constant, if the temporary only points
/// to it, or if that has a destructor of its own.
private static auto ref __take(T, Whole...)(return auto ref T element, auto ref Whole whole)
{
    import core.lifetime : move;

    static if (__traits(isPOD, T) || is(T == enum) || is(const T == T) || is(T == inout) || is(T == shared))
        return element;
    else static if (Whole.length == 1 && (__traits(isPOD, Whole[0]) || __traits(hasMember, Whole[0], "__dtor")))
        return element;
    else static if (__traits(isCopyable, T))
        return __ctfe ? element : move(element);
    else
        return move(element);
}
