Template ->
    "template" TemplateRest {% (rest) => node("TemplateDeclaration", { attributes: [], isMixin: false, ...rest }) %}
  | "mixin" "template" TemplateRest {% (rest) => node("TemplateDeclaration", { attributes: [], isMixin: true, ...rest }) %}
TemplateRest -> %identifier TemplateParameters Constraint:? MemberBlock
    {% (name, templateParameters, constraint, body) => ({ name, templateParameters, constraint, body }) %}

Constraint -> "if" "(" Expression ")" {% (condition) => node("Constraint", { condition }) %}

TemplateParameters -> "(" TemplateParametersRest {% build.templateParameterList %}
LeadingTemplateParameters -> %openBeforeMore TemplateParametersRest {% build.templateParameterList %}
TemplateParametersRest -> ")" {% build.list %} | TemplateParameterList ",":? ")" {% id %}
TemplateParameterList -> TemplateParameter {% build.list %} | TemplateParameterList "," TemplateParameter {% build.append %}

TemplateParameter ->
    ParameterName ":" Term "=" Term {% build.templateParameter %}
  | ParameterName ":" Term {% build.templateParameter %}
  | ParameterName "=" Term {% (head, value) => build.templateParameter(head, undefined, value) %}
  | ParameterName {% build.templateParameter %}
  | TypeParameterName TypeBound:? TypeDefault:? {% build.templateParameter %}
  | %identifier "..." {% (name) => build.templateParameter({ role: "sequence", name }) %}
ParameterName ->
    Type %identifier {% (type, name) => ({ role: "value", type, name }) %}
  | "alias" %identifier {% (name) => ({ role: "alias", name }) %}
  | "alias" Type %identifier {% (type, name) => ({ role: "alias", type, name }) %}
TypeParameterName ->
    %identifier {% (name) => ({ role: "type", name }) %}
  | "this" %identifier {% (name) => ({ role: "this", name }) %}
TypeBound -> ":" Type {% id %}
TypeDefault -> "=" Type {% id %}

TemplateMixin ->
    "mixin" TypeName %identifier:? ";" {% (template, name) => node("TemplateMixin", { attributes: [], template, name, assigned: false }) %}
  | "mixin" %identifier "=" TypeName ";" {% (name, template) => node("TemplateMixin", { attributes: [], template, name, assigned: true }) %}
