Type -> BareType {% id %} | %qualifier Type {% build.qualified %}

# A type that starts with no `const T`, for the places where that `const` is an attribute.
BareType -> BasicType {% id %} | SuffixedType {% id %}

SuffixedType -> BareType TypeSuffix {% build.suffixedType %}
TypeSuffix ->
    "*" {% build.pointerSuffix %}
  | "[" "]" {% build.arraySuffix %}
  | "[" Term "]" {% build.arraySuffix %}
  | "[" Interval "]" {% build.arraySuffix %}
  | %functionKeyword Parameters TrailingAttribute:* {% build.functionSuffix %}

BasicType -> %fundamentalType {% id %} | TypeName {% id %} | EnclosedType {% id %}

EnclosedType ->
    %qualifier "(" Type ")" {% (qualifier, type) => build.qualified(qualifier, type, true) %}
  | "__vector" "(" Type ")" {% (type) => node("VectorType", { type }) %}

TypeName ->
    Name {% id %}
  | "." Name {% (name) => node("ModuleScopedName", { name }) %}
  | Typeof {% id %}
  | Mixin {% id %}
  | Traits {% id %}
  | TypeName "." Name {% (object, member) => node("MemberExpression", { object, member }) %}
  | IndexedName "." Name {% (object, member) => node("MemberExpression", { object, member }) %}

# The `Ts[0]` of `Ts[0].Member`.
IndexedName ->
    TypeName "[" AssignExpression "]" {% (object, index) => node("IndexExpression", { object, arguments: [index] }) %}
  | IndexedName "[" AssignExpression "]" {% (object, index) => node("IndexExpression", { object, arguments: [index] }) %}
