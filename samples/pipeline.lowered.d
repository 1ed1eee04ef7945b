/// A batch of readings passes through the stages of a pipeline. It owns its memory, so it can't be copied.
module pipeline;

import core.stdc.stdlib : calloc, free;
import core.lifetime : move;

struct Batch
{
    private double* readings;
    size_t length;

    @disable this(this);

    this(size_t length)
    {
        readings = cast(double*) calloc(length, double.sizeof);
        this.length = length;
    }

    ~this()
    {
        free(readings);
    }

    ref double opIndex(size_t index)
    in (index < length)
    {
        return readings[index];
    }
}

Batch scaled(Batch batch, double factor)
{
    foreach (i; 0 .. batch.length)
        batch[i] *= factor;
    return __move(batch);
}

Batch smoothed(Batch batch)
{
    if (batch.length < 2)
        return __move(batch);
    foreach (i; 1 .. batch.length)
        batch[i] = (batch[i - 1] + batch[i]) / 2;
    return __move(batch);
}

struct Archive
{
    Batch latest;
    int stored;

    void store(Batch batch)
    {
        latest = __move(batch);
        ++stored;
    }
}

void process(Batch batch, int rounds, ref Archive archive)
{
    // Each assignment starts a new life, so the use on its right is a last one.
    foreach (round; 0 .. rounds)
        batch = __move(batch).smoothed;
    archive.store(__move(batch).scaled(10));
}

void main()
{
    Archive archive;
    auto batch = Batch(3);
    batch[0] = 8;
    process(move(batch), 2, archive);
    assert(archive.stored == 1 && archive.latest[1] == 60 && archive.latest[2] == 40);
}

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
