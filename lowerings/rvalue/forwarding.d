module forwarding;

import move;

/// Hands a by-value parameter on as an rvalue, so that it selects no `ref` overload.
private static T __pass(T)(ref T parameter)
{
    return __move(parameter);
}

/// Hands a sequence of parameters on, each as it came.
private template __passEach(parameters...)
{
    import std.meta : AliasSeq;

    static if (parameters.length == 0)
        alias __passEach = parameters;
    else static if (parameters.length > 1)
        alias __passEach = AliasSeq!(__passEach!(parameters[0]), __passEach!(parameters[1 .. $]));
    else static if (__traits(isRef, parameters[0]) || __traits(isOut, parameters[0]) || __traits(isLazy, parameters[0]))
        alias __passEach = parameters;
    else
    {
        @property auto passed() { return __pass(parameters[0]); }
        alias __passEach = AliasSeq!passed;
    }
}

/// Hands a variadic array on. No function may keep one, but `-preview=dip1000` does not know that of the callee.
private static T[] __passVariadic(T)(scope T[] elements) @trusted
{
    auto unscoped = &elements;
    return *unscoped;
}

/// Resets the fields that a failed constructor has destroyed, since the one that called it destroys them too.
private static void __forgetFields(Fields...)(ref Fields fields) @trusted
{
    static foreach (i, Field; Fields)
    {{
        static union Undestroyed { typeof(cast() fields[i]) value; }
        static if (!__traits(isPOD, Field))
            cast(void) Undestroyed(__move(*cast(typeof(Undestroyed.value)*) &fields[i]));
    }}
}

version (unittest)
{
    private struct Lease
    {
        int* returned;
        @disable this(this);
        ~this() @safe pure nothrow @nogc { if (returned) ++*returned; }
    }

    private string how(T)(auto ref T x) { return __traits(isRef, x) ? "ref" : "value"; }
}

@safe pure nothrow unittest
{
    static void relay(int number, const int fixed, Lease lease)
    {
        assert(how(__pass(number)) == "value" && how(__pass(fixed)) == "value");
        assert(__pass(lease).returned && !lease.returned);
    }

    auto returned = new int;
    relay(1, 2, Lease(returned));
    assert(*returned == 1);
}

@safe pure nothrow unittest
{
    static string both(A, B)(auto ref A a, auto ref B b) { return how(__passEach!a) ~ how(__passEach!b); }
    static string relay(Arguments...)(auto ref Arguments arguments) { return both(__passEach!arguments); }

    int number;
    assert(relay(number, Lease()) == "refvalue" && relay(1, number) == "valueref");
}

@safe pure nothrow @nogc unittest
{
    static size_t count(int[] numbers...) { return numbers.length; }
    static size_t relay(int[] numbers...) { return count(__passVariadic(numbers)); }

    static assert(relay() == 0 && relay(1, 2) == 2);
    assert(relay(1, 2, 3) == 3);
}

@safe pure nothrow unittest
{
    static struct Holder { int number; const Lease fixed; Lease[2] pair; }

    auto returned = new int;
    {
        auto holder = Holder(1, Lease(returned), [Lease(returned), Lease(returned)]);
        __forgetFields(holder.tupleof);
    }
    assert(*returned == 0);
}
