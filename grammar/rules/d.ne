# The grammar of D, with dlower's extensions. `npm run generate` turns it into tables.
#
# Beyond Nearley's notation:
# - A postprocessor is a builder. It runs once, after the parse, on the reading that won, and takes the values of the
#   rule's symbols as arguments. A token written as "text" has no value, but `"text":?` is `true` or `undefined`.
# - `%name` is a class of tokens from parser/terminals.ts. `{…}` is the single token `%braces`.
# - `_name` at the end of a rule is a guard from parser/ambiguities.ts, which also lists the symbols whose first
#   matching alternative wins.
#
# The grammar takes somewhat more than D does; what is left over is for the compiler to refuse.

@include "declarations.ne"
@include "attributes.ne"
@include "functions.ne"
@include "templates.ne"
@include "statements.ne"
@include "types.ne"
@include "expressions.ne"
@include "extensions.ne"
