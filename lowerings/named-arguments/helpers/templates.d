// Follows plan.d.

/// The overload of a template whose parameters have these names, as `it`.
private template __templateWith(alias template_, string[] names)
{
    static foreach (overload; __overloadsAmong!("", template_))
        static if (__isTemplate!overload)
            static if (__Signature!overload.deduced == names)
                alias it = overload.it;
}

/// A template's positional arguments, for a group of written ones under each name.
private template __ordered(alias template_, string[] names, groups...)
{
    alias overloads = __overloadsAmong!("", template_);
    enum subject = "`" ~ __traits(identifier, template_) ~ "` ";
    static assert(overloads.length <= 1, subject ~ "is overloaded; pass its template arguments by position");
    enum parameters = __Signature!(__Symbol!template_).templateParameters;

    template written(size_t index)
    {
        static if (index < names.length)
            enum __Argument[] written = __Argument(names[index], "", groups[index].list.length) ~ written!(index + 1);
        else
            enum __Argument[] written = [];
    }

    // The parameters after the last argument may still be deduced.
    enum placement = __Placement!(names.length, parameters.length)(parameters, written!0);
    static assert(
        !placement.problem.length || placement.isOnlyShort,
        subject ~ placement.problem ~ " `" ~ placement.subject ~ "`"
    );

    template upTo(size_t end)
    {
        static if (end)
            alias upTo = __List!(upTo!(end - 1), given!(end - 1, 0), skipped!(end - 1));
        else
            alias upTo = __List!();
    }

    template given(size_t parameter, size_t index)
    {
        static if (index == names.length)
            alias given = __List!();
        else static if (placement.places[index] == parameter)
            alias given = __List!(groups[index].list, given!(parameter, index + 1));
        else
            alias given = given!(parameter, index + 1);
    }

    template skipped(size_t index)
    {
        enum declaration(size_t at) = parameters[at].declaration ~ (at == index ? " = " ~ parameters[at].value : ", ");
        static if (placement.isGiven[index])
            alias skipped = __List!();
        else
        {
            static assert(
                parameters[index].value.length && __isFaithful!(template_, parameters[index].value),
                subject ~ "needs an argument for `" ~ parameters[index].name ~ "`"
            );
            alias copy = __Copy!(
                template_,
                "template __Twin(" ~ __joined!(declaration, index + 1) ~ ") { alias it = __List!("
                    ~ parameters[index].name ~ "); }"
            );
            alias skipped = copy.__Twin!(upTo!index).it;
        }
    }

    alias __ordered = upTo!(placement.end);
}
