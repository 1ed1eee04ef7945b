Attributes -> Attribute {% build.list %} | Attributes Attribute {% build.append %}

Attribute ->
    %attributeKeyword _loneAttribute {% id %}
  | %parameterizedKeyword "(" AttributeArgument ",":? ")" {% build.parameterizedAttribute %}
  | "extern" "(" Language LinkageArguments:? ")" {% (language, list) => node("LinkageAttribute", { language, arguments: list ?? [] }) %}
  | Pragma {% id %}
  | AtAttribute {% id %}

AttributeArgument -> AssignExpression {% id %} | %defaultKeyword {% id %}

Language ->
    %identifier {% (language) => language.name %}
  | %identifier "++" {% (language) => `${language.name}++` %}
  | %identifier "-" %identifier {% (first, second) => `${first.name}-${second.name}` %}
LinkageArguments -> "," {% build.list %} | "," ArgumentList ",":? {% id %} | "," %manglingKeyword {% build.list %}

Pragma -> "pragma" NameAndArguments {% ([name, list]) => node("PragmaAttribute", { name, arguments: list }) %}

AtAttribute ->
    %bareAt %identifier {% (value) => node("AtAttribute", { value }) %}
  | "@" Name _notBeforeParenthesis {% (value) => node("AtAttribute", { value }) %}
  | "@" AttributeValue {% (value) => node("AtAttribute", { value }) %}
  | "@" TermArguments {% (list) => node("AtAttributeList", { arguments: list }) %}
AttributeValue ->
    Name Arguments {% (callee, list) => node("CallExpression", { callee, arguments: list }) %}
  | %literal {% id %}
  | %valueKeyword {% id %}
  | %fundamentalType {% id %}
  | InterpolatedString {% id %}

TrailingAttribute -> %trailingKeyword {% id %} | AtAttribute {% id %}
ParameterAttribute -> %parameterKeyword {% id %} | AtAttribute {% id %}
