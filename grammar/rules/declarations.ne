# An item of a module, an aggregate or a template. A label such as `private:` is an item by itself.
Declaration ->
    LocalDeclaration {% id %}
  | MemberDeclaration {% id %}
  | Attributes MemberDeclaration {% build.attributed %}
  | Attributes ":" {% (attributes) => node("AttributeLabel", { attributes }) %}
  | %identifier "=" Term ";" {% (name, target) => node("AliasAssignment", { name, target }) %}

# The declarations that may stand among statements too.
LocalDeclaration ->
    BareDeclaration {% id %}
  | Attributes BareDeclaration {% build.attributed %}
  | Attributes InferredDeclaration {% build.attributed %}

BareDeclaration ->
    BareType Declarators ";" {% (type, declarators) => node("VariableDeclaration", { attributes: [], type, declarators }) %}
  | Function {% id %}
  | Import {% id %}
  | Alias {% id %}
  | Aggregate {% id %}
  | Enum {% id %}
  | Template {% id %}
  | TemplateMixin {% id %}
  | Mixin ";" {% (mixin) => node("MixinDeclaration", { attributes: [], mixin }) %}
  | "static" "assert" TermArguments ";" {% (list) => node("StaticAssert", { attributes: [], arguments: list }) %}
  | ";" {% () => node("EmptyDeclaration", { attributes: [] }) %}

# What needs an attribute in place of a type.
InferredDeclaration ->
    InferredDeclarators ";" {% (declarators) => node("VariableDeclaration", { attributes: [], type: undefined, declarators }) %}
  | InferredFunction {% id %}

MemberDeclaration ->
    SpecialFunction {% id %}
  | MemberBlock {% id %}
  | "module" ModuleName %literal:? ";" {% (name, edition) => node("ModuleDeclaration", { attributes: [], name, edition }) %}
  | "unittest" Block {% (body) => node("UnitTest", { attributes: [], body }) %}
  | "invariant" Arguments:? Block {% (list, body) => node("Invariant", { attributes: [], arguments: list, body }) %}
  | "invariant" Arguments ";" {% (list) => node("Invariant", { attributes: [], arguments: list, body: undefined }) %}
  | %versionKeyword "=" %versionTag ";" {% build.versionSpecification %}
  | CompileCondition Branch _notBeforeElse {% build.conditionalCompilation %}
  | CompileCondition Branch "else" Branch {% build.conditionalCompilation %}
  | "static" ForeachHead Branch {% (head, body) => node("StaticForeach", { attributes: [], ...head, body }) %}

Branch -> Declaration {% id %} | ":" {% () => node("AttributeLabel", { attributes: [] }) %}
MemberBlock -> %braces {% (group) => node("DeclarationBlock", { attributes: [], items: group.declarations() }) %}

CompileCondition ->
    "static" "if" "(" AssignExpression ")" {% (test) => node("StaticIfCondition", { test }) %}
  | %versionKeyword "(" %versionTag ")" {% build.versionCondition %}
  | "debug" _withoutTag {% () => node("VersionCondition", { keyword: "debug", tag: undefined }) %}

Declarators -> Declarator {% build.list %} | Declarators "," Declarator {% build.append %}
Declarator ->
    InitializedDeclarator {% id %}
  | %identifier {% (name) => build.declarator({ name }) %}
  | %identifier:? ":" AssignExpression "=" Initializer {% (name, width, initializer) => build.declarator({ name, width, initializer }) %}
  | %identifier:? ":" AssignExpression {% (name, width) => build.declarator({ name, width }) %}
InferredDeclarators -> InferredDeclarator {% build.list %} | InferredDeclarators "," InferredDeclarator {% build.append %}
InferredDeclarator -> InitializedDeclarator {% id %}
InitializedDeclarator ->
    %identifier "=" Initializer {% (name, initializer) => build.declarator({ name, initializer }) %}
  | %identifier LeadingTemplateParameters "=" Initializer {% (name, templateParameters, initializer) => build.declarator({ name, templateParameters, initializer }) %}

Initializer -> VoidOrValue {% build.initializer %}
FieldInitializer ->
    Initializer {% id %}
  | %identifier ":" Initializer {% (name, value) => node("NamedArgument", { name, value }) %}

Import -> "import" ImportedModules ImportBindings:? ";"
    {% (modules, bindings) => node("ImportDeclaration", { attributes: [], modules, bindings: bindings ?? [] }) %}
ImportedModules -> ImportedModule {% build.list %} | ImportedModules "," ImportedModule {% build.append %}
ImportedModule -> Rename:? ModuleName {% (alias, name) => node("ImportedModule", { alias, name }) %}
ImportBindings -> ":" ImportBinding {% build.list %} | ImportBindings "," ImportBinding {% build.append %}
ImportBinding -> Rename:? %identifier {% (alias, name) => node("ImportBinding", { alias, name }) %}
Rename -> %identifier "=" {% id %}
ModuleName -> DottedNames {% build.moduleName %}
DottedNames -> %identifier {% build.list %} | DottedNames "." %identifier {% build.append %}

Alias ->
    "alias" AliasBindings ";" {% (bindings) => node("AliasDeclaration", { attributes: [], bindings }) %}
  | "alias" Attributes:? BareType AliasNames ";" {% build.targetFirstAlias %}
  | "alias" Attributes:? BareType AliasNames Parameters TrailingAttribute:* ";" {% build.targetFirstAlias %}
  | "alias" %identifier "this" ";" {% (name) => node("AliasThis", { attributes: [], name, assigned: false }) %}
  | "alias" "this" "=" %identifier ";" {% (name) => node("AliasThis", { attributes: [], name, assigned: true }) %}
AliasNames -> %identifier {% build.list %} | AliasNames "," %identifier {% build.append %}
AliasBindings -> AliasBinding {% build.list %} | AliasBindings "," AliasBinding {% build.append %}
AliasBinding ->
    AliasHead BareFunctionType {% build.aliasBinding %}
  | AliasHead Attributes BareFunctionType {% (head, attributes, target) => build.aliasBinding(head, target, attributes) %}
  | AliasHead Term {% build.aliasBinding %}
  | AliasHead Attributes BareType {% (head, attributes, target) => build.aliasBinding(head, target, attributes) %}
AliasHead -> %identifier LeadingTemplateParameters:? "=" {% (name, templateParameters) => ({ name, templateParameters }) %}
BareFunctionType -> BareType Parameters TrailingAttribute:*
    {% (returnType, parameters, trailingAttributes) => node("FunctionType", { returnType, keyword: undefined, parameters, trailingAttributes }) %}

Aggregate ->
    %aggregateKeyword MemberBlock {% (keyword, body) => build.aggregate(keyword, undefined, {}, body) %}
  | %aggregateKeyword %identifier AggregateHead AggregateBody {% build.aggregate %}
AggregateHead ->
    Bases:? {% (bases) => ({ bases }) %}
  | TemplateParameters Constraint:? Bases:? {% (templateParameters, constraint, bases) => ({ templateParameters, constraint, bases }) %}
  | TemplateParameters Bases Constraint {% (templateParameters, bases, constraint) => ({ templateParameters, constraint, bases, constraintLast: true }) %}
AggregateBody -> MemberBlock {% id %} | ";" {% () => undefined %}
Bases -> ":" Base {% build.list %} | Bases "," Base {% build.append %}
Base -> BareType {% id %}

Enum ->
    "enum" %identifier:? TypeBound:? EnumBody {% (name, baseType, body) => node("EnumDeclaration", { attributes: [], name, baseType, body }) %}
  | "enum" %identifier TypeBound:? ";" {% (name, baseType) => node("EnumDeclaration", { attributes: [], name, baseType, body: undefined }) %}
EnumBody -> %braces {% (group) => node("EnumBody", { items: group.elements("EnumMember") }) %}
EnumMember ->
    EnumAttribute:* %identifier Default:? {% (attributes, name, value) => node("EnumMember", { attributes, type: undefined, name, value }) %}
  | EnumAttribute:* Type %identifier Default {% (attributes, type, name, value) => node("EnumMember", { attributes, type, name, value }) %}
EnumAttribute ->
    AtAttribute {% id %}
  | %deprecatedAttribute {% id %}
  | %parameterizedKeyword "(" AttributeArgument ")" {% build.parameterizedAttribute %}
