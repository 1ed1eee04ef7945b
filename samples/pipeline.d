/// A batch of readings passes through the stages of a pipeline. It owns its memory, so it can't be copied.
module pipeline;

import core.stdc.stdlib : calloc, free;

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

Batch scaled(@value Batch batch, double factor)
{
    foreach (i; 0 .. batch.length)
        batch[i] *= factor;
    return batch;
}

Batch smoothed(@value Batch batch)
{
    if (batch.length < 2)
        return batch;
    foreach (i; 1 .. batch.length)
        batch[i] = (batch[i - 1] + batch[i]) / 2;
    return batch;
}

struct Archive
{
    Batch latest;
    int stored;

    void store(@value Batch batch)
    {
        latest = batch;
        ++stored;
    }
}

void process(@value Batch batch, int rounds, ref Archive archive)
{
    // Each assignment starts a new life, so the use on its right is a last one.
    foreach (round; 0 .. rounds)
        batch = batch.smoothed;
    archive.store(batch.scaled(10));
}

void main()
{
    Archive archive;
    auto batch = Batch(3);
    batch[0] = 8;
    process(batch, 2, archive);
    assert(archive.stored == 1 && archive.latest[1] == 60 && archive.latest[2] == 40);
}
