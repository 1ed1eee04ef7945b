module hex_strings;

/// The elements as constant data, which costs no allocation where it is used.
private static immutable T[] __constants(T, alias elements) = elements;

@nogc unittest
{
    immutable(ushort)[] words = __constants!(ushort, [0x7F45, 0x4C46]);
    assert(words.length == 2 && words[1] == 0x4C46);
}
