// Follows candidate.d.

private template __filtered(alias test, items...)
{
    alias __filtered = __List!();
    static foreach (item; items)
        static if (test!item)
            __filtered = __List!(__filtered, item);
}

/// A function with a candidate's parameters in the written order. Its result tells which one a call picks.
private template __Stub(alias candidate, __Argument[] arguments)
{
    alias Source = candidate.Source!();
    enum places = candidate.placement.places;
    enum slice(size_t index) = "Source.Parameters[places[" ~ index.stringof ~ "] .. places[" ~ index.stringof
        ~ "] + arguments[" ~ index.stringof ~ "].count], ";
    enum isLate(size_t index) = index && places[index] < places[index ? index - 1 : 0];

    static if (__any!(candidate.isRest, candidate.placement.end) || !Source.hasInstance)
        enum parameters = candidate.signature.isTemplate ? "(Any...)(auto ref Any)" : "(...)", key = parameters;
    else
    {
        enum list = __joined!(slice, arguments.length);
        // A template that has to deduce a type loses to any overload that need not.
        static if (__any!(candidate.deducesFreely, candidate.placement.end))
            enum parameters = "(None...)(" ~ list ~ "None)";
        else
            enum parameters = (candidate.signature.isTemplate ? "()(" : "(") ~ list ~ ")";
        mixin("void untemplated(", list, ");");
        enum key = parameters[0 .. 2] ~ typeof(untemplated).mangleof;
    }
    mixin("static __Deduced!candidate it", parameters, ";");

    enum names = __namesOf!(candidate.parameters);
    enum isSkipped(size_t index) = !candidate.placement.isGiven[index];
    enum penalty = 4 * __any!(isLate, arguments.length) + 2 * __any!(isSkipped, candidate.placement.end)
        + (is(__FunctionOf!(Source.instance) == const) || is(__FunctionOf!(Source.instance) == inout));

    alias Owner = __List!(__traits(parent, candidate.Overload.it))[0];

    /// Where the arguments meet the same types, and no other name tells two overloads apart, the written order decides.
    /// After that, a derived class's method comes first.
    template yieldsTo(alias rival)
    {
        alias other = __Stub!(rival, arguments);
        enum isForeign(size_t index) = !__mentions(other.names[index], names);
        enum isDerived = is(other.Owner : Owner) && !is(other.Owner == Owner);
        enum yieldsTo = other.key == key
            && other.penalty < penalty + isDerived
            && !__any!(isForeign, other.names.length);
    }
}

/// The candidate whose parameters match best, or none if there is a tie.
private template __best(alias ask, __Argument[] arguments, candidates...)
{
    template Stubs()
    {
        static foreach (candidate; candidates)
            static if (!__filtered!(__Stub!(candidate, arguments).yieldsTo, candidates).length)
                alias it = __Stub!(candidate, arguments).it;
    }

    enum code(size_t index) = arguments[index].count ? arguments[index].code ~ ", " : "";
    enum call = "typeof(__one.it(" ~ __joined!(code, arguments.length) ~ "))";
    static if (ask!("is(" ~ call ~ ")", Stubs!())[0] && is(ask!(call, Stubs!())[0] == __Deduced!winner, winner...))
        alias __best = winner;
    else
        alias __best = __List!();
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
            enum isRefused = false;
        else
            enum isRefused = !Priming!(rival, candidate).isDone && __wholeTwin!(rival.Overload).length;

        // `__traits(child)` has no place for template arguments that leave the rest to deduction.
        static if (isRefused)
            enum takes = false;
        else static if (explicit.length && is(__traits(parent, rival.Overload.it)))
            enum takes = true;
        else
            enum takes = compiles!(__callOn!(object, "__one.it" ~ explicit, list), rival.Overload, candidate);
    }

    // A method that is reached through `with` or `alias this` can only be tried on its own type.
    enum owner = "__traits(parent, __one.it)";
    enum isViable(alias candidate) = takes!(candidate, candidate, target.object) && !candidate.failsConstraint!();
    enum mayBeViable(alias candidate) = takes!(candidate, candidate, owner) && !candidate.failsConstraint!();

    template Against(alias chosen)
    {
        enum isForwarded(alias other) =
            (other.signature.forwarding.length || chosen.signature.forwarding.length)
            && __namesOf!(other.parameters) == __namesOf!(chosen.parameters);
        enum differs(alias other) =
            !__traits(isSame, other, chosen)
            && !isForwarded!other
            && (!fits!other || other.list!"one" != chosen.list!"other");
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
                    takes!(other, chosen, target.object)
                    || takes!(other, chosen, owner)
                    || !takes!(chosen, chosen, target.object) && !takes!(chosen, chosen, owner);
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
        enum isPrimed = candidates.length == 1 || takes!(candidate, candidate, target.object);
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
        else static if (!__best!(target.ask, arguments, viable).length
                && !__filtered!(Against!(viable[0]).differs, viable).length)
            alias winners = __best!(target.ask, arguments, __filtered!(hasInstance, viable));
        else
            alias winners = __best!(target.ask, arguments, viable);
    }
}
