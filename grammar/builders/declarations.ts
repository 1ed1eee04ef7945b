import type * as Tree from "../tree/index.js";
import { node, reduction, type Token, type Unfinished } from "./node.js";

type VersionKeyword = Token<"version" | "debug">;

export function attributed<N extends Tree.Attributed<string>>(attributes: Tree.Attribute[], declaration: N): N {
  const unfinished: Unfinished<Tree.Attributed<string>> = declaration;
  unfinished.attributes = attributes;
  unfinished.start = reduction.start;
  return declaration;
}

export function parameterizedAttribute(
  keyword: Token<Tree.ParameterizedAttribute["keyword"]>,
  argument: Tree.Term,
): Tree.Attribute {
  return node("ParameterizedAttribute", { keyword: keyword.text, argument });
}

export function moduleName(parts: Tree.Identifier[]): Tree.ModuleName {
  return node("ModuleName", { parts: parts.map((part) => part.name) });
}

export function declarator({
  name,
  templateParameters,
  width,
  initializer,
}: Partial<Tree.Declarator>): Tree.Declarator {
  return node("Declarator", { name, templateParameters, width, initializer });
}

export function unpackDeclarator(pattern: Tree.TuplePattern, initializer: Tree.Expression): Tree.UnpackDeclarator {
  return node("UnpackDeclarator", { pattern, initializer });
}

export function aliasBinding(
  { name, templateParameters }: Pick<Tree.AliasBinding, "name" | "templateParameters">,
  target: Tree.Term,
  targetAttributes: Tree.Attribute[] = [],
): Tree.AliasBinding {
  return node("AliasBinding", { name, templateParameters, targetAttributes, target });
}

export function targetFirstAlias(
  targetAttributes: Tree.Attribute[] = [],
  target: Tree.Type,
  names: Tree.Identifier[],
  parameters?: Tree.ParameterList,
  trailingAttributes: Tree.Attribute[] = [],
): Tree.TargetFirstAlias {
  return node("TargetFirstAlias", { attributes: [], targetAttributes, target, names, parameters, trailingAttributes });
}

export function aggregate(
  keyword: Token<Tree.AggregateDeclaration["keyword"]>,
  name: Tree.Identifier | undefined,
  { templateParameters, constraint, bases = [], constraintLast = false }: Partial<Tree.AggregateDeclaration>,
  body: Tree.DeclarationBlock | undefined,
): Tree.AggregateDeclaration {
  const fields = { keyword: keyword.text, name, templateParameters, constraint, bases, constraintLast, body };
  return node("AggregateDeclaration", { attributes: [], ...fields });
}

export function templateParameterList(parameters: Tree.TemplateParameter[]): Tree.TemplateParameterList {
  return node("TemplateParameterList", { parameters });
}

export function templateParameter(
  { role, type, name }: Pick<Tree.TemplateParameter, "role" | "type" | "name">,
  specialization?: Tree.Term,
  defaultValue?: Tree.Term,
): Tree.TemplateParameter {
  return node("TemplateParameter", { role, type, name, specialization, defaultValue });
}

export function conditionalCompilation(
  condition: Tree.ConditionalCompilation["condition"],
  consequent: Tree.Statement,
  alternative?: Tree.Statement,
): Tree.ConditionalCompilation {
  return node("ConditionalCompilation", { attributes: [], condition, consequent, alternative });
}

export function versionCondition(keyword: VersionKeyword, tag: Token): Tree.VersionCondition {
  return node("VersionCondition", { keyword: keyword.text, tag: tag.text });
}

export function versionSpecification(keyword: VersionKeyword, tag: Token): Tree.VersionSpecification {
  return node("VersionSpecification", { attributes: [], keyword: keyword.text, tag: tag.text });
}
