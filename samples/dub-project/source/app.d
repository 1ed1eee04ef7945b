import std.array : join;
import std.stdio : writefln;
import text.counts : commonest;

void main(string[] args)
{
    const sentence = args.length > 1 ? args[1 .. $].join(" ") : "the cat saw the dog and the dog saw it";
    foreach ((word, count); commonest(sentence, limit: 3))
        writefln("%s %s", count, word);
}
