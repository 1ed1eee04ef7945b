Function ->
    BareType %identifier Signature {% (returnType, name, signature) => build.functionDeclaration("function", name, signature, returnType) %}
InferredFunction -> %identifier Signature {% (name, signature) => build.functionDeclaration("function", name, signature) %}

SpecialFunction ->
    %thisName Signature {% (name, signature) => build.functionDeclaration("constructor", name, signature) %}
  | "~" %thisName Signature {% (name, signature) => build.functionDeclaration("destructor", name, signature) %}
  | %newName Signature {% (name, signature) => build.functionDeclaration("allocator", name, signature) %}
  | %thisName PostblitParameters FunctionTail {% (name, parameters, tail) => build.functionDeclaration("postblit", name, { parameters, ...tail }) %}
PostblitParameters -> "(" "this" ")" {% () => build.parameterList([]) %}

Signature ->
    Parameters FunctionTail {% (parameters, tail) => ({ parameters, ...tail }) %}
  | LeadingTemplateParameters Parameters FunctionTail {% (templateParameters, parameters, tail) => ({ templateParameters, parameters, ...tail }) %}

FunctionTail -> TrailingAttribute:* Constraint:? FunctionBody {% build.functionTail %}

# A body follows a contract in braces only after `do`, and such a contract needs no `;` where there is no body.
FunctionBody ->
    Body {% (body) => ({ contracts: [], body }) %}
  | %bodyKeyword Block {% (keyword, body) => build.keywordBody([], keyword, body) %}
  | ContractsThenExpression Body {% (contracts, body) => ({ contracts, body }) %}
  | Contracts %bodyKeyword Block {% build.keywordBody %}
  | ContractsThenBlock ShortenedBody:? {% (contracts, body) => ({ contracts, body }) %}
Body -> Block {% id %} | ShortenedBody {% id %} | ";" {% () => undefined %}
ShortenedBody -> "=>" AssignExpression ";" {% (value) => node("ShortenedBody", { value }) %}

Contracts -> ContractsThenExpression {% id %} | ContractsThenBlock {% id %}
ContractsThenExpression -> ExpressionContract {% build.list %} | Contracts ExpressionContract {% build.append %}
ContractsThenBlock -> BlockContract {% build.list %} | Contracts BlockContract {% build.append %}

ExpressionContract ->
    "in" Arguments {% (list) => node("ExpressionContract", { keyword: "in", result: undefined, arguments: list }) %}
  | "out" "(" %identifier:? ";" ArgumentList ",":? ")" {% (result, list) => node("ExpressionContract", { keyword: "out", result, arguments: list }) %}
BlockContract ->
    "in" Block {% (body) => node("BlockContract", { keyword: "in", result: undefined, body }) %}
  | "out" ResultName:? Block {% (result, body) => node("BlockContract", { keyword: "out", result, body }) %}
ResultName -> "(" %identifier ")" {% id %}

Parameters ->
    "(" ")" {% () => build.parameterList([]) %}
  | "(" ParameterList ",":? ")" {% (list) => build.parameterList(list) %}
ParameterList -> Parameter {% build.list %} | ParameterList "," Parameter {% build.append %}

Parameter ->
    ParameterHead Default "..." {% (head, value) => build.parameter(head, value, true) %}
  | ParameterHead {% build.parameter %}
  | ParameterHead Default {% build.parameter %}
  | ParameterHead "..." {% (head) => build.parameter(head, undefined, true) %}
  | ParameterAttribute:* "..." {% (attributes) => build.parameter({ attributes }, undefined, true) %}
ParameterHead ->
    BareType {% (type) => ({ type }) %}
  | BareType %identifier {% (type, name) => ({ type, name }) %}
  | ParameterAttribute:+ BareType %identifier:? {% (attributes, type, name) => ({ attributes, type, name }) %}
Default -> "=" AssignExpression {% id %}

FunctionLiteral ->
    %braces {% build.bareLambda %}
  | LoneParameter ArrowBody {% (parameters, body) => build.lambda({ parameters }, [], { contracts: [], body }) %}
  | LambdaHead TrailingAttribute:* LambdaBody {% build.lambda %}
LoneParameter -> %identifier {% build.loneParameter %}

LambdaHead ->
    LambdaRefness:? LambdaParameters {% (attributes, parameters) => ({ attributes, parameters }) %}
  | %functionKeyword LambdaRefness:? LambdaParameters:? _leavesNoRef {% build.lambdaHead %}
  | %functionKeyword LambdaRefness:? Type LambdaParameters:? {% (keyword, attributes, type, parameters) => build.lambdaHead(keyword, attributes, parameters, type) %}
LambdaRefness -> %refAttribute {% build.list %} | %autoAttribute %refAttribute {% (auto, ref) => [auto, ref] %}

LambdaBody ->
    Block {% (body) => ({ contracts: [], body }) %}
  | ArrowBody {% (body) => ({ contracts: [], body }) %}
  | ContractsThenExpression Block {% (contracts, body) => ({ contracts, body }) %}
  | Contracts %bodyKeyword Block {% build.keywordBody %}
  | %bodyKeyword Block {% (keyword, body) => build.keywordBody([], keyword, body) %}
ArrowBody -> "=>" AssignExpression _beforeTerminator {% (value) => node("ArrowBody", { value }) %}

LambdaParameters ->
    %openBeforeBody ")" {% () => build.parameterList([]) %}
  | %openBeforeBody LambdaParameterList ",":? ")" {% (list) => build.parameterList(list) %}
LambdaParameterList -> LambdaParameter {% build.list %} | LambdaParameterList "," LambdaParameter {% build.append %}
LambdaParameter -> UntypedParameter {% id %} | Parameter {% id %}
UntypedParameter -> ParameterAttribute:* %identifier Default:? {% (attributes, name, value) => build.parameter({ attributes, name }, value) %}
