/**
 * Builds the text of an expansion. A pattern comes as `parts`: its text, cut after each sequence, with that sequence's
 * length in the cut. The helpers are templates, since a function that joins strings needs the runtime.
 */
module repeat;

private alias __Elements(elements...) = elements;

/// Gives mixed-in code the file and the line of its `mixin`.
private enum __thisLine(string file = __FILE__, int line = __LINE__) =
    "#line " ~ line.stringof ~ " " ~ file.stringof ~ "\n";

/// `__list!("f(xs", 2LU, ")")` is `"f(xs[0]), f(xs[1])"`.
private enum __list(parts...) = __repeat!("", ", ", "", "__Elements!()", parts);

/// As `__list`, right after a sequence of values. If that is empty, D refuses an empty list of types next.
private enum __listAfterValues(parts...) = __repeat!("", ", ", "", "__Elements!(0)[0 .. 0]", parts);

/// `__fold!(" + ", "xs", 2LU)` is `"xs[0] + xs[1]"`.
private enum __fold(string operator, parts...) =
    __repeat!("", operator, "", __misuse!"this `...` fold is empty, and needs one more operand", parts);

/// `__eachAfter!(" + ", "xs", 2LU)` is `" + xs[0] + xs[1]"`.
private enum __eachAfter(string operator, parts...) = __repeat!(operator, operator, "", "", parts);

/// `__eachBefore!(" + ", "xs", 2LU)` is `"xs[0] + xs[1] + "`.
private enum __eachBefore(string operator, parts...) = __repeat!("", operator, operator, "", parts);

/// Folds the side that has a sequence, and writes the other once.
private template __foldEither(string operator, alias left, alias right)
{
    static if (left.lengths.length == 0)
        alias __foldEither = __Elements!(left.parts, __eachAfter!(operator, right.parts));
    else static if (right.lengths.length == 0)
        alias __foldEither = __Elements!(__eachBefore!(operator, left.parts), right.parts);
    else
        enum __foldEither = __misuse!"only one side of this `...` fold may have a sequence";
}

/// `__variables!("auto", "v", "f(xs", 1LU, ")")` is `"auto v_0 = f(xs[0]); alias v = __Elements!(v_0, );"`.
private template __variables(string storage, string name, parts...)
{
    template each(int from, int to)
    {
        static if (to - from > 1)
        {
            alias first = each!(from, (from + to) / 2), second = each!((from + to) / 2, to);
            enum declarations = first.declarations ~ second.declarations, names = first.names ~ second.names;
        }
        else static if (to - from == 1)
        {
            enum own = name ~ "_" ~ from.stringof, names = own ~ ", ";
            enum declarations = storage ~ " " ~ own ~ " = " ~ __Pattern!parts.copies!("", from, to).text ~ "; ";
        }
        else
            enum declarations = "", names = "";
    }

    alias lengths = __Pattern!parts.lengths;
    static if (__faultIn!lengths.length)
        enum __variables = "auto " ~ name ~ " = " ~ __faultIn!lengths ~ ";";
    else
    {
        alias all = each!(0, lengths[0]);
        enum __variables = all.declarations ~ "alias " ~ name ~ " = __Elements!(" ~ all.names ~ ");";
    }
}

/// The text of a name, if it is a sequence.
private enum __whole(string name, length...) = is(typeof(length[0]) == size_t) ? name : __list!name;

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

/// Mixed in, it gives the length of the last name if that alone is a sequence, and otherwise "".
private template __lengthOf(string name, outer...)
{
    enum test = "is(typeof(" ~ name ~ ") == __Elements!(typeof(" ~ name ~ "))) || !is(typeof(" ~ name
        ~ ")) && is(__Elements!(" ~ name ~ "[0 .. 0]) == __Elements!())";
    static if (outer.length == 0)
        enum __lengthOf = "mixin(" ~ test ~ " ? q{size_t(" ~ name ~ ".length)} : `\"\"`)";
    else
        enum __lengthOf = "mixin(" ~ test ~ " ? `\"\"` : q{" ~ __lengthOf!outer ~ "})";
}

/// A sequence's name. In an expression `xs[i]` copies all of `xs`, so a long one is indexed as a template argument.
private template __indexed(string name, length...)
{
    static if (is(typeof(length[0]) == size_t) && length[0] > 32)
        alias __indexed = __Elements!("__Elements!(" ~ name, length, ")[0]");
    else
        alias __indexed = __Elements!(name, length);
}

/// Mixed in, it gives a name that may or may not be a sequence.
private enum __mayBeIndexed(string name) = "__indexed!(q{" ~ name ~ "}, mixin(__lengthOf!q{" ~ name ~ "}))";

/// `Fs[0]!int` and `new Ts[0](x)` do not parse as meant, but they do with `__Element!(Fs[0]).it`.
private template __Element(elements...)
{
    alias it = elements[0];
}

/// A name before `!`.
private template __instantiated(string name, length...)
{
    static if (is(typeof(length[0]) == size_t))
        alias __instantiated = __Elements!("__Element!(" ~ name, length, ").it");
    else
        enum __instantiated = name;
}

/// Lists the members once for a line, and not once for each element.
private alias __AllMembers(alias owner, int line = __LINE__) = __Elements!(__traits(allMembers, owner));

/// Refuses the `.expand` or `.tupleof` of a call.
private template __notOfCall(length...)
{
    enum fault = " + " ~ __misuse!"`...` would repeat this call for each element; put its result in a variable";
    alias __notOfCall = __Elements!(length, is(typeof(length[0]) == size_t) ? fault : "");
}

unittest
{
    static assert(__list!("f(a", 2LU, ", k", "", ", b", 2LU, ")") == "f(a[0], k, b[0]), f(a[1], k, b[1])");
    static assert(__list!("a", size_t(0)) == "__Elements!()");
    static assert(__listAfterValues!("a", 2LU) == __list!("a", 2LU));
    static assert(__fold!(" - ", "a", 3LU) == "a[0] - a[1] - a[2]");
    static assert(__eachAfter!("*", "a", 2LU) == "*a[0]*a[1]" && __eachAfter!("*", "a", 0LU) == "");
    static assert(__eachBefore!(";", "a", 2LU) == "a[0];a[1];" && __eachBefore!(";", "a", 0LU) == "");

    static assert(__variables!("auto", "v", "a", 2LU) == "auto v_0 = a[0]; auto v_1 = a[1]; alias v = __Elements!(v_0, v_1, );");

    int[100] numbers;
    foreach (place, ref number; numbers)
        number = cast(int) place;
    assert(mixin("[", __list!("numbers", numbers.length), "]") == numbers);
}

unittest
{
    enum a = [1, 2], b = [3, 4];
    static assert(mixin(__foldEither!("-", __Pattern!("9", ""), __Pattern!("a", 2LU))) == 6);
    static assert(mixin(__foldEither!("-", __Pattern!("a", 2LU), __Pattern!("9", ""))) == -10);
    static assert(!__traits(compiles, mixin(__foldEither!("-", __Pattern!("a", 2LU), __Pattern!("b", 2LU)))));
    static assert(!__traits(compiles, mixin(__fold!("+", "a", 2LU, " * b", 1LU))));
    static assert(!__traits(compiles, mixin(__fold!("+", "a", 0LU))));
    static assert(!__traits(compiles, mixin(__fold!("+", "a", ""))));
    static assert(mixin(__thisLine!(), "__FILE__") == __FILE__ && mixin(__thisLine!(), "__LINE__") == __LINE__);
}

unittest
{
    import std.typecons : Tuple;

    static struct Wrapper
    {
        alias held = __Elements!(1, 2);
        alias held this;
    }

    static Tuple!int make() { return Tuple!int(1); }

    Tuple!(int, int) pair;
    Wrapper wrapper;
    int[2] array;
    alias none = __Elements!();
    alias types = __Elements!(int, void);
    alias mixed = __Elements!(int, 1, make, Tuple);

    static foreach (name; ["pair.expand", "pair[]", "types", "Wrapper.held", "typeof(pair.expand)"])
        static assert(mixin(__lengthOf!name) == 2, name);
    static assert(mixin(__lengthOf!"none") == 0 && mixin(__lengthOf!"mixed") == 4);
    static foreach (name; ["pair", "wrapper", "Wrapper", "array", "array[]", "make", "Tuple", "Tuple!int", "missing"])
        static assert(mixin(__lengthOf!name) == "", name);
    static assert(mixin(__lengthOf!("pair", "pair.expand")) == 2);
    static assert(mixin(__lengthOf!("types", "__Elements!types")) == "");
}
