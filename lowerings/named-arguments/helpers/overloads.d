// Follows candidate.d.

private template __filtered(alias test, items...)
{
    alias __filtered = __List!();
    static foreach (item; items)
        static if (test!item)
            __filtered = __List!(__filtered, item);
}

/// A template's signature without its constraint, if every name in it can be reached.
private template __wholeTwin(alias overload)
{
    alias signature = __Signature!overload;
    enum declaration = "(" ~ __templateList!overload ~ ")(" ~ signature.list ~ ")", words = __wordsOf!declaration;
    enum isLost(size_t index) =
        words[index][0] > '9'
        && !__ownerOf!(overload.it, words[index]).length
        && !__mentions(words[index], signature.deduced ~ __namesOf!(signature.parameters))
        && !__traits(hasMember, object, words[index])
        && __traits(compiles, mixin("(int ", words[index], ") {}"));
    static if (__any!(isLost, words.length))
        alias __wholeTwin = __List!();
    else
        alias __wholeTwin = __List!(__twinOf!(overload, signature.list));
}

/// A template's signature with other parameters. A call of its `__twin` gives the types that they get.
private alias __twinOf(alias overload, string list, Lenders...) = __Copy!(
    overload.it,
    "static auto __twin(" ~ __templateList!overload ~ ")(" ~ list
        ~ ") { return __Deduced!(typeof(__traits(parameters)))(); }",
    Lenders
);

/// A twin with the parameters that `count` arguments and deduction need, and guesses for names that can't be reached.
private template __likelyTwin(alias overload, size_t count, Lenders...)
{
    alias signature = __Signature!overload;
    template code(size_t index)
    {
        enum parameter = signature.parameters[index];
        enum value = index >= count && parameter.value.length ? " = " ~ parameter.value : "";
        enum code = index < count || __mentions(parameter.declaration, signature.deduced)
            ? parameter.declaration ~ value ~ (parameter.isVariadic ? "..." : ", ")
            : "";
    }

    enum list = __joined!(code, signature.parameters.length);
    static if (__traits(compiles, __twinOf!(overload, list, Lenders)))
        alias __likelyTwin = __twinOf!(overload, list, Lenders);
    else
        alias __likelyTwin = void;
}

/// A trial call of such a function fails, and yet overload resolution may pick it.
private enum __isUnusable(alias function_) = __traits(isDeprecated, function_) || __traits(isDisabled, function_);

/// The call of exactly one overload.
private enum __callOn(string object, string symbol, string list) = (object.length
    ? "__traits(child, " ~ object ~ ", " ~ symbol ~ ")"
    : symbol) ~ "(" ~ list ~ ")";

/// Overload resolution among the candidates that have the names.
private template __Choice(alias target, __Argument[] arguments, candidates...)
{
    enum fits(alias candidate) = !candidate.placement.problem.length;
    alias fitting = __filtered!(fits, candidates);

    // Only an instance cuts a template off from the plain functions of its name, and the last one from the others.
    enum isFunction(alias candidate) = !candidate.signature.isTemplate;
    enum hasFunctions = __filtered!(isFunction, candidates).length > 0;

    enum compiles(string call, alias one, alias candidate) = target.ask!("is(typeof(" ~ call ~ "))", one, candidate)[0];

    template typesFrom(size_t index)
    {
        static if (index < arguments.length)
            alias typesFrom = __List!(target.TypeOf!(arguments[index].code), typesFrom!(index + 1));
        else
            alias typesFrom = __List!();
    }

    /**
     * A template that is cut off from its overloads can't call them. So the whole set gets to instantiate it first: for
     * a candidate's arguments, and for ones of its parameters' own types. `isDone` tells that those types were found.
     */
    template Priming(alias rival, alias candidate)
    {
        static if (__wholeTwin!(rival.Overload).length)
            alias twin = __wholeTwin!(rival.Overload)[0];
        else
            alias twin = __likelyTwin!(rival.Overload, candidate.placement.end, typesFrom!0);
        enum list(size_t first) = candidate.list!("__other.Source!()", first);
        enum twinCall = "__one.__twin" ~ rival.Overload.templateArguments ~ "(" ~ list!0 ~ ")";
        enum exactCall = "(typeof(" ~ twinCall ~ ").list __exact) => " ~ target.whole ~ "(__exact["
            ~ (target.isUfcs ? "1" : "0") ~ " .. $])";
        enum call = target.whole ~ "(" ~ list!(target.isUfcs) ~ ")";
        enum isCalled = !target.constructs && compiles!(call, void, candidate);
        enum isCalledExactly = !target.constructs && compiles!(exactCall, twin, candidate);
        enum isDone = compiles!(twinCall, twin, candidate);
    }

    /// Whether an overload could take a candidate's positional arguments. In doubt it could.
    template takes(alias rival, alias candidate, string object)
    {
        enum list = candidate.list!"__other.Source!()", explicit = rival.Overload.templateArguments;
        static if (isFunction!rival)
            enum symbol = "__one.alone[0]";
        // A trial of a template is one of the plain functions too, and fails where it ties with one.
        else static if (hasFunctions && !rival.signature.deduced.length && !__mentions(rival.signature.list, ["auto"]))
            enum symbol = "__Source!(__one, __Deduced!()).instance";
        else
            enum symbol = "__one.it";
        static if (isFunction!rival)
            enum isRefused = false;
        else
            enum isRefused = !Priming!(rival, candidate).isDone && __wholeTwin!(rival.Overload).length;

        // `__traits(child)` has no place for template arguments that leave the rest to deduction.
        static if (isRefused)
            enum takes = false;
        else static if (explicit.length && is(__traits(parent, rival.Overload.it)))
            enum takes = true;
        else
            enum takes = compiles!(__callOn!(object, symbol ~ explicit, list), rival.Overload, candidate);
    }

    // A method that is reached through `with` or `alias this` can only be tried on its own type.
    enum owner = "__traits(parent, __one.it)";
    enum objectFor(alias candidate) = target.isInWith && is(__traits(parent, candidate.Overload.it))
        ? target.hasSubject ? target.subjectOfWith : "*cast(" ~ owner ~ "*) null"
        : target.object;
    enum isViable(alias candidate) = takesItsOwn!(candidate, objectFor!candidate);
    enum mayBeViable(alias candidate) = takesItsOwn!(candidate, owner);

    template takesItsOwn(alias candidate, string object)
    {
        // This comes first in either case, since it primes a template.
        enum isTaken = takes!(candidate, candidate, object);
        enum list = candidate.list!"__other.Source!()", instance = "__other.Source!().instance";
        static if (hasFunctions && !isFunction!candidate && !candidate.takesAny && candidate.Source!().hasInstance)
            enum takesItsOwn = compiles!(__callOn!(object, instance, list), candidate.Overload, candidate);
        else
            enum takesItsOwn = isTaken && !candidate.failsConstraint!();
    }

    template Against(alias chosen)
    {
        enum isForwarded(alias other) =
            (other.signature.forwarding.length || chosen.signature.forwarding.length)
            && __namesOf!(other.parameters) == __namesOf!(chosen.parameters);
        enum differs(alias other) =
            !__traits(isSame, other, chosen)
            && !isForwarded!other
            && (!fits!other || other.list!"one" != chosen.list!"other");
        // An exact list may also turn a call of an `inout` method into one of its `const` twin.
        enum isRival(alias other) =
            differs!other || is(chosen.Source!().Function == inout) && !__traits(isSame, other, chosen);
        alias rivals() = __filtered!(isRival, candidates);
        enum isTooShort(alias other) =
            !other.takesAny && !chosen.takesAny && other.parameters.length < chosen.placement.end;
        template steals(alias other)
        {
            static if (!differs!other || isTooShort!other)
                enum steals = false;
            else static if (isFunction!other && __isUnusable!(other.Overload.alone[0]))
                enum steals = true;
            else
                enum steals =
                    takes!(other, chosen, objectFor!other)
                    || takes!(other, chosen, owner)
                    || !takes!(chosen, chosen, objectFor!chosen) && !takes!(chosen, chosen, owner);
        }
    }

    /// Whether the positional call reaches the candidate, or another that would get the same arguments.
    enum isUnrivalled(alias chosen) = !__filtered!(Against!chosen.steals, candidates).length;

    enum isTemplate(alias candidate) = candidate.signature.isTemplate;
    enum isOnlyTemplate(alias chosen) = !__filtered!(Against!chosen.steals, __filtered!(isTemplate, candidates)).length;

    /// Whether a template can be called by itself, and still reach the other overloads.
    template canBePinned(alias candidate)
    {
        static if (candidate.Overload.isLast || __wholeTwin!(candidate.Overload).length)
            enum canBePinned = true;
        else
            enum canBePinned = Priming!(candidate, candidate).isDone;
    }

    template hasInstance(alias candidate)
    {
        enum isPrimed = candidates.length == 1 || takes!(candidate, candidate, objectFor!candidate);
        enum hasInstance = candidate.Source!().hasInstance;
    }

    template winners()
    {
        static if (fitting.length > 1 && __filtered!(isViable, fitting).length)
            alias viable = __filtered!(isViable, fitting);
        else static if (fitting.length > 1 && __filtered!(mayBeViable, fitting).length)
            alias viable = __filtered!(mayBeViable, fitting);
        else
            alias viable = fitting;

        static if (viable.length == 1
                || !__filtered!(Against!(viable[0]).differs, viable).length && isUnrivalled!(viable[0]))
            alias winners = viable[0 .. 1];
        // An `auto ref` template has no instance to show that its constraint holds, so one that has comes first.
        else static if (!__best!(target, arguments, viable).length
                && !__filtered!(Against!(viable[0]).differs, viable).length)
            alias winners = __best!(target, arguments, __filtered!(hasInstance, viable));
        else
            alias winners = __best!(target, arguments, viable);
    }
}
