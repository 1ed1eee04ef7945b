# An expression is read as a flat run of operands, operators and suffixes, which `build.expression` then groups by
# precedence. A ladder of one rule for each precedence would cost Nearley a dozen states for every operand.

Expression ->
    AssignExpression {% id %}
  | AssignExpression CommaOperand:+ {% (first, rest) => node("CommaExpression", { expressions: [first, ...rest] }) %}
CommaOperand -> "," AssignExpression {% id %}

AssignExpression -> Operand {% id %} | Chain {% build.expression %}

Chain -> Start Tail {% build.chain %} | Chain Tail {% build.append %}
Start -> Primary {% id %} | Prefix Start {% build.prefixed %}
Operand -> Primary {% id %} | Prefix Start {% (prefix, operand) => build.expression([build.prefixed(prefix, operand)]) %}

Prefix ->
    %prefixOperator {% build.unaryPrefix %}
  | "cast" "(" %qualifierAttribute:* ")" {% build.castPrefix %}
  | "cast" "(" %refAttribute:? Type ")" {% (ref, type) => build.castPrefix(ref ? [ref] : [], type) %}

Tail ->
    %infixOperator Start {% (operator, operand) => build.infix(operator.text, operand) %}
  | "!" %negatedOperator Start {% (operator, operand) => build.infix(`!${operator.text}`, operand) %}
  | "?" Expression ":" Start {% build.conditional %}
  | "." Name {% build.memberSuffix %}
  | "." New {% build.memberSuffix %}
  | Arguments {% build.callSuffix %}
  | "[" "]" {% () => build.indexSuffix([]) %}
  | "[" Indices ",":? "]" {% build.indexSuffix %}
  | %postfixOperator {% build.postfixSuffix %}

Indices -> Index {% build.list %} | Indices "," Index {% build.append %}
Index -> AssignExpression {% id %} | Interval {% id %}
Interval -> AssignExpression ".." AssignExpression {% (lower, upper) => node("Interval", { lower, upper }) %}

Arguments ->
    "(" ")" {% build.list %}
  | "(" ArgumentList ")" {% id %}
  | "(" ArgumentList "," ")" {% id %}
ArgumentList -> Argument {% build.list %} | ArgumentList "," Argument {% build.append %}
Argument -> AssignExpression {% id %}

# Arguments that may be types.
TermArguments -> "(" ")" {% build.list %} | "(" TermList ")" {% id %} | "(" TermList "," ")" {% id %}
TermList -> TermArgument {% build.list %} | TermList "," TermArgument {% build.append %}
TermArgument -> Term {% id %}

Term -> PointerArray {% id %} | AssignExpression {% id %} | Type {% id %}
PointerArray -> SuffixedType _pointerArray {% id %}

Primary ->
    Name {% id %}
  | %literal {% id %}
  | %valueKeyword {% id %}
  | "." Name {% (name) => node("ModuleScopedName", { name }) %}
  | Parenthesized {% id %}
  | ArrayLiteral {% id %}
  | InterpolatedString {% id %}
  | FunctionLiteral {% id %}
  | New {% id %}
  | Typeof {% id %}
  | Mixin {% id %}
  | Traits {% id %}
  | Is {% id %}
  | %fundamentalType _beforeMemberOrCall {% id %}
  | EnclosedType _beforeMemberOrCall {% id %}
  | ConstructedType _beforeParenthesis {% id %}
  | "throw" AssignExpression _beforeTerminator {% (operand) => node("ThrowExpression", { operand }) %}
  | "assert" Arguments {% (list) => node("AssertExpression", { arguments: list }) %}
  | "import" Arguments {% (list) => node("ImportExpression", { arguments: list }) %}
  | "typeid" "(" Term ")" {% (term) => node("TypeidExpression", { arguments: [term] }) %}
  | "__rvalue" Arguments {% (list) => node("RvalueExpression", { arguments: list }) %}

Parenthesized -> "(" Term ")" {% (inner) => node("ParenthesizedExpression", { inner }) %}

# The `const S` of `const S(1, 2)`.
ConstructedType -> %qualifier BasicType {% build.qualified %} | %qualifier ConstructedType {% build.qualified %}

Name -> %identifier {% id %} | TemplateInstance {% id %}
TemplateInstance ->
    %identifier "!" TermArguments {% (name, list) => node("TemplateInstance", { name, arguments: list, parenthesized: true }) %}
  | %identifier "!" SingleArgument {% (name, one) => node("TemplateInstance", { name, arguments: [one], parenthesized: false }) %}
SingleArgument ->
    %identifier {% id %}
  | %literal {% id %}
  | %valueKeyword {% id %}
  | %fundamentalType {% id %}
  | InterpolatedString {% id %}

ArrayLiteral ->
    "[" "]" {% () => node("ArrayLiteral", { elements: [] }) %}
  | "[" ArrayElements ",":? "]" {% (elements) => node("ArrayLiteral", { elements }) %}
  | %longArray {% build.longArray %}
ArrayElements -> ArrayElement {% build.list %} | ArrayElements "," ArrayElement {% build.append %}
ArrayElement ->
    AssignExpression {% id %}
  | %voidKeyword {% id %}
  | AssignExpression ":" VoidOrValue {% (key, value) => node("KeyValue", { key, value }) %}
VoidOrValue -> AssignExpression {% id %} | %voidKeyword {% id %}

InterpolatedString ->
    %interpolatedString {% (text) => build.interpolated([], text) %}
  | %interpolationHead Parenthesized InterpolatedPart:* %interpolationTail
    {% (head, value, parts, tail) => build.interpolated([[head, value], ...parts], tail) %}
InterpolatedPart -> %interpolationMiddle Parenthesized {% (text, value) => [text, value] %}

New ->
    "new" Placement:? Type _afterWholeType {% (placement, type) => node("NewExpression", { placement, type, arguments: undefined }) %}
  | "new" Placement:? Type Arguments {% (placement, type, list) => node("NewExpression", { placement, type, arguments: list }) %}
  | "new" Placement:? "class" Arguments:? AnonymousBases:? MemberBlock
    {% (placement, list, bases, body) => node("NewAnonymousClass", { placement, arguments: list, bases: bases ?? [], body }) %}
Placement -> "(" AssignExpression ")" {% id %}
AnonymousBases -> TypeName {% build.list %} | AnonymousBases "," TypeName {% build.append %}

Typeof ->
    "typeof" "(" Expression ")" {% (operand) => node("TypeofExpression", { arguments: [operand] }) %}
  | "typeof" "(" %returnKeyword ")" {% (keyword) => node("TypeofExpression", { arguments: [keyword] }) %}
Mixin -> "mixin" TermArguments {% (list) => node("MixinExpression", { arguments: list }) %}
Traits -> "__traits" NameAndArguments {% ([name, list]) => node("TraitsExpression", { name, arguments: list }) %}
NameAndArguments ->
    "(" %identifier ",":? ")" {% (name) => [name, []] %}
  | "(" %identifier "," TermList ",":? ")" {% (name, list) => [name, list] %}

Is ->
    "is" "(" Type %identifier:? ")" {% build.isExpression %}
  | "is" "(" Type %identifier:? %relation Specialization IsParameters:? ")" {% build.isExpression %}
Specialization -> Type {% id %} | %categoryKeyword {% id %}
IsParameters -> "," TemplateParameterList ",":? {% id %} | "," {% build.list %}
