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
}
