module helpers;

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

/// The tuple type of some types, or the tuple of some values.
private template __TupleOf(elements...)
{
    import std.typecons : Tuple, tuple;

    static if (elements.length > 0 && is(elements))
        alias __TupleOf = Tuple!elements;
    else
        enum __TupleOf = tuple(elements);
}

/// Makes a `T` if that is a tuple type, and else the tuple of its arguments.
private template __tupleFor(T...)
{
    import std.traits : Unqual;
    import std.typecons : Tuple, tuple;

    static if (T.length == 1 && is(Unqual!T == Tuple!Fields, Fields...))
        alias __tupleFor = Unqual!T;
    else
        alias __tupleFor = tuple;
}

/// The type of a function's parameter, or `void` if templates or overloads leave it open.
private template __ParameterOf(alias callee, size_t place)
{
    enum name = __traits(identifier, callee);
    static if (is(typeof(callee) Parameters == function) && place < Parameters.length
        && !is(typeof({ static assert(__traits(getOverloads, __traits(parent, callee), name, true).length > 1); })))
        alias __ParameterOf = Parameters[place];
    else
        alias __ParameterOf = void;
}

version (unittest)
{
    private struct Handle
    {
        int id;
        ~this() @safe pure nothrow @nogc {}
    }

    private struct Unique
    {
        int id;
        @disable this(this);
        ~this() @safe pure nothrow @nogc {}
    }

    private void alone(int, long) {}
    private void overloaded(int) {}
    private void overloaded(long) {}
    private void generic(T)(T) {}

    private struct Parts(bool hasDestructor, Ts...)
    {
        Ts parts;
        alias parts this;
        static if (hasDestructor)
            ~this() {}
    }
}

@safe pure nothrow @nogc unittest
{
    auto whole = Parts!(false, Handle, Unique, const Handle)(Handle(1), Unique(2), Handle(3));
    assert(__take(whole[0], whole).id == 1 && whole[0].id == 0);
    assert(__take(whole[1], whole).id == 2 && whole[1].id == 0);
    assert(__take(whole[2], whole).id == 3 && whole[2].id == 3);

    auto guarded = Parts!(true, Handle)(Handle(4));
    assert(__take(guarded[0], guarded).id == 4 && guarded[0].id == 4);

    auto alone = Handle(5);
    assert(__take(alone).id == 5 && alone.id == 0);
    static assert(() { auto handle = Handle(6); return __take(handle).id; }() == 6);
}

unittest
{
    import std.typecons : Tuple, tuple;

    static assert(is(__TupleOf!(int, string) == Tuple!(int, string)));
    static assert(__TupleOf!(1, "a") == tuple(1, "a") && __TupleOf!().length == 0);
    static assert(is(typeof(__tupleFor!(const Tuple!(long, ubyte))(1, 2)) == Tuple!(long, ubyte)));
    static assert(is(typeof(__tupleFor!void(1, 2)) == Tuple!(int, int)));
}

unittest
{
    void nested(char) {}

    static assert(is(__ParameterOf!(alone, 1) == long) && is(__ParameterOf!(nested, 0) == char));
    static assert(is(__ParameterOf!(overloaded, 0) == void) && is(__ParameterOf!(generic, 0) == void));
}
