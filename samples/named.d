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
        ? text.leftJustify(column.width, fillChar: column.fill)
        : text.rightJustify(fillChar: column.fill, width: column.width);
}

string row(const Column[] columns, string[] texts, string before = "", string between = " ", string after = "")
{
    string line = before;
    foreach (index, column; columns)
        line ~= (index ? between : "") ~ cell(column: column, text: texts[index]);
    return line ~ after;
}

void main()
{
    const columns = [Column("day", width: 10), Column(title: "total", fill: '.', side: Side.right)];
    const day = Date(day: 29, month: 2, year: 2024);

    assert(columns.row([day.toISOExtString, "42"], after: " |") == "2024-02-29 ......42 |");
}
