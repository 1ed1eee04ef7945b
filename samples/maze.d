/// Finds the shortest way through a maze by breadth-first search.
import std.stdio : writefln, writeln;
import std.string : indexOf;

alias Cell = (int, int);

immutable maze = [
    "S..#......",
    ".#.#.####.",
    ".#...#....",
    ".####..###",
    "......#..E",
    "##.##...#.",
];

immutable (int, int)[] steps = [(-1, 0), (1, 0), (0, -1), (0, 1)];

Cell find(char mark)
{
    foreach (row, line; maze)
        if (line.indexOf(mark) >= 0)
            return (cast(int) row, cast(int) line.indexOf(mark));
    assert(false, "the maze lacks a mark");
}

bool isOpen((int row, int column))
{
    return row >= 0 && row < maze.length && column >= 0 && column < maze[row].length && maze[row][column] != '#';
}

/// The cells from `goal` back to `start`, and how many were reached on the way.
(Cell[], size_t) search(Cell start, Cell goal)
{
    Cell[Cell] cameFrom = [start: start];
    for (Cell[] queue = [start]; queue.length > 0 && goal !in cameFrom; queue = queue[1 .. $])
    {
        auto (row, column) = queue[0];
        foreach ((int down, int right); steps)
        {
            auto next = (row + down, column + right);
            if (isOpen(next) && next !in cameFrom)
            {
                cameFrom[next] = queue[0];
                queue ~= next;
            }
        }
    }
    if (goal !in cameFrom)
        return (null, cameFrom.length);

    Cell[] way = [goal];
    while (way[$ - 1] != start)
        way ~= cameFrom[way[$ - 1]];
    return (way, cameFrom.length);
}

void main()
{
    auto (way, reached) = search(find('S'), find('E'));
    assert(way.length == 16);

    char[][] picture;
    foreach (line; maze)
        picture ~= line.dup;
    foreach ((row, column); way[1 .. $ - 1])
        picture[row][column] = '*';
    foreach (line; picture)
        writeln(line);
    writefln("%s steps, %s cells reached", way.length - 1, reached);
}
