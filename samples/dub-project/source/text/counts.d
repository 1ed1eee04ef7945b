module text.counts;

import std.algorithm : min, sort, splitter;

/// The most frequent words, each with its count. Ties are in alphabetical order.
(string, int)[] commonest(string sentence, size_t shortest = 1, size_t limit = 10)
{
    int[string] counts;
    foreach (word; sentence.splitter)
        if (word.length >= shortest)
            counts[word]++;

    (string, int)[] ranking;
    foreach (word, count; counts)
        ranking ~= (word, count);
    ranking.sort!((a, b) => (-a[1], a[0]) < (-b[1], b[0]));
    return ranking[0 .. min(limit, $)];
}
