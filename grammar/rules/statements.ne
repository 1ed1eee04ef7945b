Statement ->
    KeywordStatement {% id %}
  | LocalDeclaration {% id %}
  | Pragma Statement {% (pragma, body) => node("PragmaStatement", { pragma, body }) %}
  | Expression ";" {% (expression) => node("ExpressionStatement", { expression }) %}

Block -> %braces {% build.block %}

KeywordStatement ->
    Block {% id %}
  | %identifier ":" Statement {% (label, body) => node("LabeledStatement", { label, body }) %}
  | %identifier ":" _atEnd {% (label) => node("LabeledStatement", { label, body: undefined }) %}
  | "if" "(" Condition ")" Statement Else {% (condition, consequent, alternative) => node("IfStatement", { condition, consequent, alternative }) %}
  | CompileCondition Statement Else {% build.conditionalCompilation %}
  | "while" "(" Condition ")" Statement {% (condition, body) => node("WhileStatement", { condition, body }) %}
  | "do" Statement "while" "(" Expression ")" ";" {% (body, condition) => node("DoStatement", { body, condition }) %}
  | "for" "(" Statement Expression:? ";" Expression:? ")" Statement
    {% (initializer, condition, step, body) => node("ForStatement", { initializer, condition, step, body }) %}
  | ForeachHead Statement {% (head, body) => node("ForeachStatement", { ...head, body }) %}
  | "static" ForeachHead Statement {% (head, body) => node("StaticForeach", { attributes: [], ...head, body }) %}
  | "final":? "switch" "(" Condition ")" Statement {% (final, condition, body) => node("SwitchStatement", { isFinal: Boolean(final), condition, body }) %}
  | "case" CaseValues ",":? ":" LastCase:? %caseBody {% (values, _comma, last, group) => node("CaseStatement", { values, last, items: group.statements() }) %}
  | "default" ":" %caseBody {% (group) => node("DefaultStatement", { items: group.statements() }) %}
  | "break" %identifier:? ";" {% (label) => node("BreakStatement", { label }) %}
  | "continue" %identifier:? ";" {% (label) => node("ContinueStatement", { label }) %}
  | "return" Expression:? ";" {% (value) => node("ReturnStatement", { value }) %}
  | "goto" %identifier ";" {% (label) => node("GotoStatement", { target: "label", label }) %}
  | "goto" "default" ";" {% () => node("GotoStatement", { target: "default" }) %}
  | "goto" "case" Expression:? ";" {% (value) => node("GotoStatement", { target: "case", value }) %}
  | "with" "(" Condition ")" Statement {% (subject, body) => node("WithStatement", { subject, body }) %}
  | "synchronized" Lock Statement {% (lock, body) => node("SynchronizedStatement", { lock, body }) %}
  | "try" Statement Catch:+ _notBeforeCatch {% (body, catches) => node("TryStatement", { body, catches, finalizer: undefined }) %}
  | "try" Statement Catch:* "finally" Statement {% (body, catches, finalizer) => node("TryStatement", { body, catches, finalizer }) %}
  | "scope" "(" %identifier ")" Statement {% (event, body) => node("ScopeGuardStatement", { event: event.name, body }) %}
  | "asm" TrailingAttribute:* %braces {% (trailingAttributes, group) => node("AsmStatement", { trailingAttributes, instructions: group.text }) %}

Else -> "else" Statement {% id %} | _notBeforeElse {% () => undefined %}
Lock -> "(" Expression ")" {% id %} | _withoutLock {% () => undefined %}

Condition ->
    %bindingKeyword:+ %identifier "=" Expression {% (attributes, name, initializer) => build.declaringCondition(attributes, undefined, name, initializer) %}
  | %bindingKeyword:* BareType %identifier "=" Expression {% build.declaringCondition %}
  | Expression {% id %}

ForeachHead -> %foreachKeyword "(" Bindings ";" ForeachAggregate ")" {% build.foreachHead %}
ForeachAggregate -> Expression {% id %} | Interval {% id %}
Bindings -> Binding {% build.list %} | Bindings "," Binding {% build.append %}
Binding ->
    %bindingKeyword:* %identifier {% (attributes, name) => build.binding({ attributes, name }) %}
  | %bindingKeyword:* BareType %identifier {% (attributes, type, name) => build.binding({ attributes, type, name }) %}

CaseValues -> AssignExpression {% build.list %} | CaseValues "," AssignExpression {% build.append %}
LastCase -> ".." "case" AssignExpression ":" {% id %}

Catch ->
    "catch" "(" Type %identifier:? ")" Statement {% (type, name, body) => node("CatchClause", { type, name, body }) %}
  | BareCatch Statement {% (_keyword, body) => node("CatchClause", { type: undefined, name: undefined, body }) %}
BareCatch -> "catch" _notBeforeParenthesis {% () => undefined %}
