/// Runs a function with and without moves on the same choices, and compares what it does.
module harness;

struct Record
{
    int[] reads;
    int copies;
    /// For each value that was ever made or copied, how often it has been destroyed.
    int[] destructions;
    uint random;
    int fuel;
}

Record record;

struct Value
{
    int content;
    /// Its place in `destructions`, plus one. A moved-from value has none.
    size_t identity;

    this(this)
    {
        assert(identity, "a moved-from value is copied");
        ++record.copies;
        identity = (record.destructions ~= 0).length;
    }

    ~this()
    {
        if (identity)
            ++record.destructions[identity - 1];
    }
}

bool choose()
{
    record.random = record.random * 1_664_525 + 1_013_904_223;
    return record.fuel-- > 0 && (record.random >> 20) % 2;
}

Value make(int content = record.random % 1000) { return Value(content, (record.destructions ~= 0).length); }

bool peek(ref const Value value)
{
    assert(value.identity, "a moved-from value is read");
    record.reads ~= value.content;
    return choose();
}

bool both(ref const Value value, bool other) { return peek(value) && other; }

void mayThrow()
{
    if (choose() && choose())
        throw new Exception("thrown");
}

alias Subject = Value function(Value, Value);

Record run(Subject subject, uint seed)
{
    record = Record(null, 0, null, seed, 60);
    try
    {
        const result = subject(make(-1), make(-2));
        peek(result);
    }
    catch (Exception)
        record.reads ~= -3;
    return record;
}

bool destroysEachOnce(const Record record)
{
    foreach (count; record.destructions)
        if (count != 1)
            return false;
    return true;
}

/// Gives the number of copies that the moves save.
int compare(string name, Subject copying, Subject moving)
{
    int saved;
    foreach (seed; 0 .. 60)
    {
        const expected = run(copying, seed), actual = run(moving, seed);
        assert(actual.reads == expected.reads, name ~ " reads other values");
        assert(actual.copies <= expected.copies, name ~ " copies more");
        // The compiler itself loses a value now and then, with no move in sight.
        assert(destroysEachOnce(actual) || !destroysEachOnce(expected), name ~ " does not destroy each value once");
        saved += expected.copies - actual.copies;
    }
    return saved;
}
