// Follows ranking.d.

/**
 * The code of `receiver.callee(name: code, …)` as a positional call, for a `mixin`. A name that ends in `...` marks what
 * may be a sequence. `lookup` lists what to search, where that is not just the callee's name. The receiver is `new` for
 * a construction, and `with` or `with subject` where a `with` may supply it.
 */
private enum __named(string receiver, string callee, string[][] arguments, string lookup = "", string file = __FILE__) =
    `mixin("#line ", __LINE__, ` ~ (` "` ~ file ~ "\"\n").stringof ~ ", "
        ~ __codeOf!(receiver, callee, arguments, lookup) ~ ")";

/// For a `mixin` that gives the positional call as a string.
private enum __codeOf(string receiver, string callee, string[][] arguments, string lookup = "") = __planAt!(
    receiver,
    callee,
    arguments,
    lookup
) ~ ".code";

private template __concatenated(parts...)
{
    enum part(size_t index) = parts[index];
    enum __concatenated = __joined!(part, parts.length);
}

/**
 * The code of a type that holds the plan, on one line. Nothing runs: the lambda lets the plan see the call's scope.
 * Under `is` it leaves no trace in the program. If it fails there, it is made again to show why.
 */
private template __planAt(string receiver, string callee, string[][] arguments, string lookup)
{
    enum result = "__Plan!(__Target!(__ask, __Variable, " ~ receiver.stringof ~ ", " ~ callee.stringof ~ ", "
        ~ lookup.stringof ~ "), " ~ arguments.stringof ~ ").Result";
    enum __planAt = "typeof({ "
        ~ "alias __ask(string __code, alias __one = void, alias __other = void) = mixin(`__List!(`, __code, `)`); "
        ~ "struct __Variable(string __code) { typeof(mixin(__code)) it; } "
        ~ "static if (is(" ~ result ~ " __Found)) return __Found.init; else return " ~ result ~ ".init; }())";
}

private static struct __Result(string text, sources...)
{
    enum code = text;
    static if (sources.length)
        alias source = sources[0];
}

private static __Deduced!Type __typeOf(Type)(auto ref Type);

/// Only a type lists a method without a `this`. The method's own type would not do for one from a named mixin.
private static struct __Member(alias symbol)
{
    alias it = symbol;
}

private template __overloadsAmong(string templateArguments, symbols...)
{
    alias __overloadsAmong = __List!();
    static foreach (symbol; symbols)
        static if (__overloadsOf!(__Symbol!symbol, "it").all.length)
            __overloadsAmong = __List!(__overloadsAmong, __overloadsOf!(__Symbol!symbol, "it", templateArguments).all);
        else static if (__overloadsOf!(__Member!symbol, "it").all.length)
            __overloadsAmong = __List!(__overloadsAmong, __overloadsOf!(__Member!symbol, "it", templateArguments).all);
        else static if (is(__traits(parent, symbol)))
            __overloadsAmong = __List!(
                __overloadsAmong,
                __overloadsOf!(__traits(parent, symbol), __traits(identifier, symbol), templateArguments).all
            );
}

/// The overloads of the first symbol in a list, or if those can't be listed, of all the others.
private template __lookedUp(alias tryAsk, string templateArguments, string list, bool isFirst = true)
{
    enum end = __findOutside(list, ',');
    alias found = __overloadsAmong!(templateArguments, tryAsk!(list[0 .. end]));
    static if (end == list.length || isFirst && found.length)
        alias __lookedUp = found;
    else
        alias __lookedUp = __List!(found, __lookedUp!(tryAsk, templateArguments, list[end + 1 .. $], false));
}

/// The `.inner` of each `alias inner this` on the way from a type to its member.
private template __pathTo(Type, string name)
{
    static if (is(typeof(__traits(getAliasThis, Type)[0]))
        && !__mentions(name ~ " opDispatch", [__traits(allMembers, Type)]))
    {
        enum step = "." ~ __traits(getAliasThis, Type)[0];
        enum __pathTo = step ~ __pathTo!(typeof(__typeOf(mixin("(*cast(Type*) null)" ~ step))).list[0], name);
    }
    else
        enum __pathTo = "";
}

/// What a call may run. `object` is the code of the `this` that it gets, if that is written.
private template __Target(alias asker, alias Variable, string receiver_, string callee_, string lookup_)
{
    alias ask = asker;
    enum receiver = receiver_, callee = callee_, lookup = lookup_;
    enum constructs = receiver == "new", name = callee[0 .. __findOutside(callee, '!')];
    enum isInWith = receiver[0 .. __findOutside(receiver, ' ')] == "with";
    enum prefix = receiver.length && callee.length && !constructs && !isInWith ? receiver ~ "." : "";
    enum whole = callee.length ? prefix ~ callee : receiver;
    enum subject = "`" ~ (callee.length ? callee : receiver) ~ "` ";
    enum templateArguments = constructs ? "" : callee[name.length .. $];

    template tryAsk(string code, alias one = void)
    {
        static if (__traits(compiles, ask!(code, one)))
            alias tryAsk = ask!(code, one);
        else
            alias tryAsk = __List!();
    }

    template TypeOf(string code)
    {
        alias found = tryAsk!("typeof(__typeOf(" ~ code ~ "))");
        static if (is(found[0] == __Deduced!(Target*), Target) && !is(Target == function))
            alias TypeOf = Target;
        else static if (is(found[0] == __Deduced!Type, Type))
            alias TypeOf = Type;
        else
            alias TypeOf = void;
    }

    static if (prefix.length)
        alias Receiver = TypeOf!receiver;
    else
        alias Receiver = void;
    enum isMember = !is(Receiver == void) && __traits(hasMember, Receiver, name),
        isUfcs = !is(Receiver == void) && !isMember;
    enum subjectOfWith = isInWith && receiver != "with" ? receiver["with ".length .. $] : "";
    static if (subjectOfWith.length)
        enum hasSubject = __traits(hasMember, TypeOf!subjectOfWith, name);
    else
        enum hasSubject = false;
    enum hasConstObject() = is(TypeOf!(hasSubject ? subjectOfWith : object.length ? object : "this") == const);
    enum isQualified = prefix.length && is(Receiver == void);

    static if (constructs)
        alias types = ask!lookup;
    else static if (is(Receiver == void) && ask!("is(mixin(" ~ whole.stringof ~ "))")[0])
        alias types = ask!whole;
    else
        alias types = __List!();

    static if (is(types[0]))
    {
        enum isCopy(alias overload) = __namesOf!(__Signature!overload.parameters) == ["p"];
        enum isStruct = is(types[0] == struct) || is(types[0] == union);
        alias constructors = __overloadsOf!(types[0], "__ctor").all;
        alias operators = __overloadsOf!(types[0], constructs ? "" : "opCall").all;
        enum isConstructor = isStruct ? __filtered!(isCopy, constructors).length < constructors.length : constructs;
        enum object = !isConstructor ? "" : "*cast(" ~ (constructs ? lookup : whole) ~ "*) null";
        static if (isConstructor)
            alias overloads = constructors;
        else static if (operators.length || !isStruct)
            alias overloads = operators;
        else
            alias overloads = __List!(__Symbol!(types[0]));
    }
    else
    {
        enum isConstructor = false;
        static if (!isMember)
            alias declared = __lookedUp!(
                tryAsk,
                templateArguments,
                isQualified ? prefix ~ name : lookup.length ? lookup : name
            );
        else static if (__traits(compiles, Receiver.opDispatch!name) && !__overloadsOf!(Receiver, name).all.length)
            alias declared = __overloadsAmong!(templateArguments, Receiver.opDispatch!name);
        else
            alias declared = __overloadsOf!(Receiver, name, templateArguments).all;
        alias functions = __functionsAmong!(tryAsk, declared);

        enum object = !functions.length ? whole : isMember ? receiver ~ __pathTo!(Receiver, name) : "";
        static if (functions.length)
            alias overloads = functions;
        else static if (__overloadsOf!(TypeOf!whole, "opCall").all.length)
            alias overloads = __overloadsOf!(TypeOf!whole, "opCall").all;
        else static if (is(TypeOf!whole == void))
            alias overloads = __List!();
        else
            alias overloads = __List!(__Symbol!(Variable!whole.it));
    }
}

/// Puts its members in the place of a template such as `map`, which must be instantiated before it is a function.
private template __functionsAmong(alias tryAsk, overloads...)
{
    alias __functionsAmong = __List!();
    static foreach (overload; overloads)
        static if (__Signature!overload.isFunction)
            __functionsAmong = __List!(__functionsAmong, overload);
        else
            __functionsAmong = __List!(
                __functionsAmong,
                __overloadsAmong!(
                    "",
                    tryAsk!(
                        "__one.it" ~ (overload.templateArguments.length ? overload.templateArguments : "!()"),
                        overload
                    )
                )
            );
}
