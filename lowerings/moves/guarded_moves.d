module guarded_moves;

import move : __move;

/// Moves if the condition holds, and otherwise yields the variable itself.
private static auto ref __moveIf(bool condition, T)(ref T source)
{
    static if (condition)
        return __move(source);
    else
        return source;
}

/// Yields the variable itself, where a later run must not move it.
private static ref T __unmoved(T)(ref T source)
{
    return source;
}

/// A move that no `@value` asks for. It also spares a type that may reject `T.init`.
private static auto ref __autoMove(bool condition = true, T)(ref T source)
{
    return __moveIf!(condition && __acceptsInit!T)(source);
}

/// The elements of a sequence, each moved when it is read, if the condition holds.
private template __moveEachIf(bool condition, sources...)
{
    import std.meta : AliasSeq;

    static if (!condition || sources.length == 0)
        alias __moveEachIf = sources;
    else static if (sources.length > 1)
        alias __moveEachIf = AliasSeq!(__moveEach!(sources[0 .. $ / 2]), __moveEach!(sources[$ / 2 .. $]));
    else static if (__traits(isPOD, typeof(sources[0])))
        alias __moveEachIf = sources;
    else
    {
        @property auto ref moved() { return __move(sources[0]); }
        alias __moveEachIf = AliasSeq!moved;
    }
}

/// The elements of a sequence, each moved when it is read.
private template __moveEach(sources...)
{
    alias __moveEach = __moveEachIf!(true, sources);
}

/// `__moveEachIf` for a mixin template, whose members may not reach the locals of a method.
private static template __forwardIf(bool condition, sources...)
{
    import core.lifetime : forward;

    static if (condition)
        alias __forwardIf = forward!sources;
    else
        alias __forwardIf = sources;
}

/// Whether one of the types can stand for another, so that passing it on need not copy it.
private template __mayConvert(Types...)
{
    static if (Types.length == 1)
        enum __mayConvert = !__traits(isPOD, Types[0])
            && (__traits(isStaticArray, Types[0]) || __traits(getAliasThis, Types[0]).length > 0);
    else static if (Types.length > 1)
        enum __mayConvert = __mayConvert!(Types[0 .. $ / 2]) || __mayConvert!(Types[$ / 2 .. $]);
    else
        enum __mayConvert = false;
}

/// Whether the types may be left as `T.init`. One with `@disable this()` may fail to destroy that value.
private template __acceptsInit(Types...)
{
    import std.meta : allSatisfy;
    import std.traits : hasElaborateDestructor;

    enum accepts(T) = !hasElaborateDestructor!T || !__traits(isCopyable, T) || is(typeof({ T fresh; }));
    enum __acceptsInit = allSatisfy!(accepts, Types);
}

/// Whether assigning to a `T` replaces all of it, and reads none of it.
private template __assignsAnew(T)
{
    import std.meta : allSatisfy;

    enum isGenerated(alias overload) = __traits(getLocation, overload) == __traits(getLocation, T);
    static if (is(T == Element[length], Element, size_t length))
        enum __assignsAnew = __assignsAnew!Element;
    else static if (!is(T == struct) || __traits(getAliasThis, T).length > 0)
        enum __assignsAnew = false;
    else static if (is(typeof(T.__xdtor)) || is(typeof(T.__xpostblit)))
        enum __assignsAnew = allSatisfy!(isGenerated, __traits(getOverloads, T, "opAssign", true));
    else
        enum __assignsAnew = !__traits(hasMember, T, "opAssign");
}

/// Whether one `T` is assigned to another by value, so that an rvalue selects the same `opAssign`.
private template __assignsByValue(T)
{
    import std.meta : allSatisfy, staticIndexOf;

    template takesValue(alias overload)
    {
        static if (__traits(isTemplate, overload))
            enum takesValue = false;
        else
            enum takesValue = staticIndexOf!("ref", __traits(getParameterStorageClasses, overload, 0)) < 0;
    }

    static if (is(T == struct) && __traits(hasMember, T, "opAssign") && is(typeof((ref T a, ref T b) { a = b; })))
        enum __assignsByValue = allSatisfy!(takesValue, __traits(getOverloads, T, "opAssign", true));
    else
        enum __assignsByValue = true;
}

version (unittest)
{
    private struct Owner
    {
        int id;
        @disable this(this);
    }

    private struct Counted
    {
        this(this) {}
    }

    private struct Handle
    {
        int descriptor;
        alias descriptor this;
        ~this() {}
    }

    private struct Merging
    {
        this(ref Merging) {}
        void opAssign(ref const Merging) {}
    }

    private struct Swapping
    {
        ~this() {}
        void opAssign(Swapping) {}
    }

    private struct Forwarding
    {
        ~this() {}
        void opAssign()(auto ref Forwarding) {}
    }
}

@safe pure nothrow @nogc unittest
{
    static int sum(Owner first, int second, Owner third) { return first.id + second + third.id; }
    static int relay(Arguments...)(Arguments arguments) { return sum(__moveEach!arguments); }
    static assert(relay(Owner(1), 2, Owner(3)) == 6);
    assert(relay(Owner(1), 2, Owner(3)) == 6);

    static int forwarding(Arguments...)(Arguments arguments) { return sum(__forwardIf!(true, arguments)); }
    assert(forwarding(Owner(1), 2, Owner(3)) == 6);

    auto owner = Owner(4);
    assert(__moveIf!false(owner).id == 4 && owner.id == 4);
    assert(__unmoved(owner).id == 4 && owner.id == 4);
    assert(__moveIf!true(owner).id == 4 && owner.id == 0);

    owner.id = 5;
    assert(__autoMove!false(owner).id == 5 && __autoMove(owner).id == 5 && owner.id == 0);
}

unittest
{
    static struct Holder { Merging field; }
    static struct Required { @disable this(); ~this() {} }

    static assert(__acceptsInit!(int, Owner, Handle) && !__acceptsInit!(int, Required));
    static assert(__mayConvert!Handle && __mayConvert!(int, Owner[2]));
    static assert(!__mayConvert!(Owner, int[2], Object) && !__mayConvert!());

    static assert(__assignsAnew!Owner && __assignsAnew!Counted && __assignsAnew!(Counted[2]));
    static assert(!__assignsAnew!Handle && !__assignsAnew!Merging && !__assignsAnew!Holder);
    static assert(!__assignsAnew!Swapping && !__assignsAnew!Forwarding);

    static assert(__assignsByValue!Owner && __assignsByValue!Counted && __assignsByValue!Swapping);
    static assert(!__assignsByValue!Merging && !__assignsByValue!Forwarding && __assignsByValue!int);
}
