/// A report whose options have names, written for D 2.108 and built with 2.100.
module named;

import std.datetime : Date;
import std.string : leftJustify, rightJustify;

enum Side { left, right }

struct Column
{
    string title;
    size_t width = 8;
    Side side = Side.left;
    char fill = ' ';
}

string cell(string text, Column column)
{
    return column.side == Side.left
        ? text.leftJustify(column.width, column.fill)
        : text.rightJustify(column.width, column.fill);
}

string row(const Column[] columns, string[] texts, string before = "", string between = " ", string after = "")
{
    string line = before;
    foreach (index, column; columns)
        line ~= (index ? between : "") ~ cell(texts[index], column);
    return line ~ after;
}

void main()
{
    const columns = [Column("day", 10), Column("total", 8, Side.right, '.')];
    const day = Date(2024, 2, 29);

    assert(columns.row([day.toISOExtString, "42"], "", " ", " |") == "2024-02-29 ......42 |");
}
