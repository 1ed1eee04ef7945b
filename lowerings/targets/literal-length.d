module literal_length;

/// The greatest of some lengths.
private template __greatest(lengths...)
{
    enum size_t __greatest = () {
        size_t greatest;
        foreach (length; lengths)
            if (length > greatest)
                greatest = length;
        return greatest;
    }();
}

unittest
{
    static assert(__greatest!(1, 3LU, 2) == 3 && __greatest!(0, 0) == 0);
}
