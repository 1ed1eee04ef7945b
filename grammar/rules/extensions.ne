# What no released compiler reads, and named arguments. Each rule adds an alternative to a symbol of plain D.

# Named arguments: `f(width: 80)`, `Matrix!(rows: 2)`
Argument -> %identifier ":" AssignExpression {% (name, value) => node("NamedArgument", { name, value }) %}
TermArgument -> %identifier ":" Term {% (name, value) => node("NamedArgument", { name, value }) %}

# Tuple literals: `()`, `(a,)`, `(a, b)`
Primary ->
    "(" ")" {% () => node("TupleLiteral", { elements: [] }) %}
  | "(" Term "," TupleElementsRest {% (first, rest) => node("TupleLiteral", { elements: [first, ...rest] }) %}
  | "(" RestMarker "," TupleElementsRest {% (first, rest) => node("TupleLiteral", { elements: [first, ...rest] }) %}
TupleElementsRest -> ")" {% build.list %} | TupleElements ",":? ")" {% id %}
TupleElements -> TupleElement {% build.list %} | TupleElements "," TupleElement {% build.append %}
TupleElement -> Term {% id %} | RestMarker {% id %}
RestMarker -> "..." {% () => node("RestMarker", {}) %}

# Tuple types: `()`, `(A,)`, `(A, B)`
BasicType ->
    "(" ")" {% () => node("TupleType", { elements: [] }) %}
  | "(" ElementType "," ")" {% (only) => node("TupleType", { elements: [only] }) %}
  | "(" ElementType MoreElementTypes ",":? ")" {% (first, rest) => node("TupleType", { elements: [first, ...rest] }) %}
MoreElementTypes -> "," ElementType {% build.list %} | MoreElementTypes "," ElementType {% build.append %}
ElementType -> Type {% id %} | TypeExpansion {% id %} | Parenthesized "..." {% build.expansion %}

# Patterns: `(a, int b, (c, _), rest...)`
Pattern ->
    "(" PatternElement "," ")" {% (only) => node("TuplePattern", { elements: [only] }) %}
  | "(" RestBinding ")" {% (only) => node("TuplePattern", { elements: [only] }) %}
  | "(" PatternElement MorePatternElements ",":? ")" {% (first, rest) => node("TuplePattern", { elements: [first, ...rest] }) %}
MorePatternElements -> "," PatternElement {% build.list %} | MorePatternElements "," PatternElement {% build.append %}
PatternElement -> Binding {% id %} | RestBinding {% id %}
RestBinding -> %bindingKeyword:* %identifier:? "..." {% (attributes, name) => build.binding({ attributes, name, rest: true }) %}

Binding -> %bindingKeyword:* Pattern {% (attributes, pattern) => build.binding({ attributes, pattern }) %}
InferredDeclarator -> Pattern "=" AssignExpression {% build.unpackDeclarator %}
LocalDeclaration -> TypedUnpacking ";" {% (declarators) => node("VariableDeclaration", { attributes: [], type: undefined, declarators }) %}
TypedUnpacking -> TypedUnpackDeclarator {% build.list %} | TypedUnpacking "," TypedUnpackDeclarator {% build.append %}
TypedUnpackDeclarator -> TypedPattern "=" AssignExpression {% build.unpackDeclarator %}
TypedPattern -> Pattern _declaresSomething {% id %}
Parameter -> PatternParameter {% id %}
UntypedParameter -> PatternParameter {% id %}
PatternParameter -> ParameterAttribute:* Pattern Default:? {% (attributes, pattern, value) => build.parameter({ attributes, pattern }, value) %}

# Expansions and folds: `f(args)...`, `const(Ts)...`, `args + ...`
Tail -> "..." {% build.expansionSuffix %} | %foldOperator "..." {% build.foldSuffix %}
Term -> TypeExpansion {% id %}
TypeExpansion -> Type "..." {% build.expansion %}
Base -> TypeExpansion {% id %}
