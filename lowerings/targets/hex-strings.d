module hex_strings;

/// The elements as constant data, which costs no allocation where it is used.
private static immutable T[] __constants(T, alias elements) = elements;

/// Big-endian `size_t` values, whose width only the compiler knows, from their 32-bit parts.
private template __sizes(uint[] parts)
{
    enum each = size_t.sizeof / uint.sizeof;
    static assert(parts.length % each == 0, "this hex string needs a multiple of 16 digits");
    enum joined = () {
        size_t[parts.length / each] sizes;
        foreach (place, part; parts)
            sizes[place / each] |= size_t(part) << 32 * (each - 1 - place % each);
        return sizes;
    }();
    enum size_t[] __sizes = joined;
}

unittest
{
    static assert(__sizes!([1, 2]) == (size_t.sizeof == 8 ? [0x1_0000_0002] : [1L, 2L]));
    static assert(__sizes!([]).length == 0);
}

@nogc unittest
{
    immutable(ushort)[] words = __constants!(ushort, [0x7F45, 0x4C46]);
    assert(words.length == 2 && words[1] == 0x4C46);
}
