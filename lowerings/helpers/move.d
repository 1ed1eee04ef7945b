module move;

/// Takes the value out of a variable and leaves `T.init`. What need not or must not move is yielded as it is.
private static auto ref __move(T)(ref T source)
{
    import core.lifetime : move;

    static if (__traits(isPOD, T) || is(T == enum)
        || is(T == const) || is(T == immutable) || is(T == inout) || is(T == shared))
        return source;
    else if (__ctfe)
        return (return scope ref T from) @trusted {
            T taken = T.init;
            __swapFields(taken, from);
            return taken;
        }(source);
    else
        return move(source);
}

/// Stands in for `memcpy` at compile time: it runs no copy constructor, `opAssign` or destructor.
private static void __swapFields(T)(scope ref T left, scope ref T right) @trusted
{
    static if (is(T == Element[length], Element, size_t length) && !is(Element == void))
        foreach (i; 0 .. length)
            __swapFields(left[i], right[i]);
    else static if ((is(T == struct) || is(T == union))
        && (__traits(hasMember, T, "opAssign") || !is(typeof(left = right))))
        static foreach (i; 0 .. T.tupleof.length)
            __swapFields(cast() left.tupleof[i], cast() right.tupleof[i]);
    else
    {
        T held = T.init;
        held = left;
        left = right;
        right = held;
    }
}

version (unittest)
{
    private struct Owner
    {
        int id;
        int* resource;
        @disable this(this);
        ~this() @safe pure nothrow @nogc {}
    }

    private struct Copied
    {
        int id;
        this(int id) @safe pure nothrow @nogc { this.id = id; }
        this(ref return scope const Copied) @system { assert(0, "copied"); }
    }
}

@safe pure nothrow @nogc unittest
{
    static bool movesOwners()
    {
        auto owner = Owner(1);
        Owner[2] pair = [Owner(2), Owner(3)];
        auto copied = Copied(4);
        assert(__move(owner).id == 1 && owner.id == 0);
        assert(__move(pair)[1].id == 3 && pair[1].id == 0);
        assert(__move(copied).id == 4 && copied.id == 0);
        return true;
    }

    static assert(movesOwners());
    assert(movesOwners());
}

unittest
{
    int number;
    const Owner fixed;
    assert(&__move(number) is &number && &__move(fixed) is &fixed);
}

unittest
{
    enum Word : string { yes = "yes", no = "no" }
    static union Either { Copied copied; long number; }
    static struct Fixed { const int id; }
    static struct Required { int id; @disable this(); this(int id) { this.id = id; } }
    static struct Mixed
    {
        Owner owner;
        Word word;
        Fixed fixed;
        Required required;
        Either either;
        void[4] raw;
        shared int counter;
        const Object object;
    }

    static bool movesEveryField()
    {
        auto mixed = Mixed(Owner(1), Word.no, Fixed(2), Required(3));
        mixed.either.number = 4;
        auto taken = __move(mixed);
        assert(taken.owner.id == 1 && taken.word == Word.no && taken.fixed.id == 2 && taken.required.id == 3);
        assert(taken.either.number == 4 && mixed.owner.id == 0);
        return true;
    }

    static assert(movesEveryField());
    assert(movesEveryField());
}
