/// Turns match results into a league table.
import std.algorithm : filter, map, sort, sum;
import std.array : array, byPair;
import std.stdio : writefln;

/// The home side and its goals, then the visitors and theirs.
alias Match = ((string, int), (string, int));

/// Each team with its points and its goal difference, the leader first.
(string, int, int)[] standings(Match[] matches)
{
    (int, int)[string] totals;

    void credit((string team, int scored), int conceded)
    {
        auto (points, difference) = totals.get(team, (0, 0));
        points += scored > conceded ? 3 : scored == conceded ? 1 : 0;
        totals[team] = (points, difference + scored - conceded);
    }

    foreach ((home, away); matches)
    {
        credit(home, away[1]);
        credit(away, home[1]);
    }
    auto table = totals.byPair.map!((team, total) => (team, total.expand)).array;
    table.sort!(((_, left...), (_, right...)) => left > right);
    return table;
}

void main()
{
    Match[] matches = [
        (("Harbour", 2), ("Mill Lane", 0)),
        (("Quarry", 1), ("Harbour", 1)),
        (("Mill Lane", 3), ("Quarry", 2)),
    ];
    auto table = standings(matches);
    assert(table[0] == ("Harbour", 4, 2));

    foreach (place, (team, points, difference); table)
        writefln("%s. %-10s %2s %+d", place + 1, team, points, difference);
    const drawnGoals = matches.filter!((home, away) => home[1] == away[1]).map!(match => 2 * match[0][1]).sum;
    writefln("%s goals were scored in draws", drawnGoals);
}
