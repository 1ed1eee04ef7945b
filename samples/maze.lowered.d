/// Finds the shortest way through a maze by breadth-first search.
import std.stdio : writefln, writeln;
import std.string : indexOf;
import std.typecons : Tuple, tuple;

alias Cell = Tuple!(int, int);

immutable maze = [
    "S..#......",
    ".#.#.####.",
    ".#...#....",
    ".####..###",
    "......#..E",
    "##.##...#.",
];

immutable Tuple!(int, int)[] steps = [tuple(-1, 0), tuple(1, 0), tuple(0, -1), tuple(0, 1)];

Cell find(char mark)
{
    foreach (row, line; maze)
        if (line.indexOf(mark) >= 0)
            return tuple(cast(int) row, cast(int) line.indexOf(mark));
    assert(false, "the maze lacks a mark");
}

bool isOpen(Tuple!(int, int) __arg1)
{
    int row = __arg1[0];
    int column = __arg1[1];
    return row >= 0 && row < maze.length && column >= 0 && column < maze[row].length && maze[row][column] != '#';
}

/// The cells from `goal` back to `start`, and how many were reached on the way.
Tuple!(Cell[], size_t) search(Cell start, Cell goal)
{
    Cell[Cell] cameFrom = [start: start];
    for (Cell[] queue = [start]; queue.length > 0 && goal !in cameFrom; queue = queue[1 .. $])
    {
        auto __tuple1 = queue[0];
        auto row = __tuple1[0];
        auto column = __tuple1[1];
        foreach (ref __item1; steps)
        {
            int down = __item1[0];
            int right = __item1[1];
            auto next = tuple(row + down, column + right);
            if (isOpen(next) && next !in cameFrom)
            {
                cameFrom[next] = queue[0];
                queue ~= next;
            }
        }
    }
    if (goal !in cameFrom)
        return Tuple!(Cell[], size_t)(null, cameFrom.length);

    Cell[] way = [goal];
    while (way[$ - 1] != start)
        way ~= cameFrom[way[$ - 1]];
    return tuple(way, cameFrom.length);
}

void main()
{
    auto __tuple1 = search(find('S'), find('E'));
    auto way = __tuple1[0];
    auto reached = __tuple1[1];
    assert(way.length == 16);

    char[][] picture;
    foreach (line; maze)
        picture ~= line.dup;
    foreach (ref __item1; way[1 .. $ - 1])
    {
        auto row = __item1[0];
        auto column = __item1[1];
        picture[row][column] = '*';
    }
    foreach (line; picture)
        writeln(line);
    writefln("%s steps, %s cells reached", way.length - 1, reached);
}
