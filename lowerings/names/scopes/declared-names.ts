import type { Identifier, Node, NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import type { Definition, DefinitionKind, DefinitionOf } from "../model/definitions.js";
import { ALIAS_THIS, SPECIAL_NAMES } from "./keys.js";

type Part<Whole> = Whole extends Definition ? Pick<Whole, "kind" | "path" | "name"> : never;

/** A name as the syntax shows it. `spelling` is the node to point at. */
export type DeclaredName = Part<Definition> & { readonly spelling: Node };

export function declared<Kind extends DefinitionKind>(
  kind: Kind,
  path: DefinitionOf<Kind>["path"],
  spelling: Identifier | undefined,
  name = spelling?.name,
): DeclaredName[] {
  return name === undefined ? [] : [{ kind, path, name, spelling: spelling ?? path.node } as DeclaredName];
}

/** The names that one declaration, parameter or loop variable adds to the scope in which it stands. */
export function namesDeclaredBy(path: Path): DeclaredName[] {
  if (path.is("VariableDeclaration")) return namesDeclaredByAll(path.all("declarators"));
  if (path.is("Declarator", "DeclaringCondition", "CatchClause")) return declared("variable", path, path.node.name);
  if (path.is("UnpackDeclarator")) return namesInPattern(path.get("pattern"), "variable");
  if (path.is("Binding", "Parameter")) {
    const kind = path.is("Binding") ? "variable" : "parameter";
    const own = declared(kind, path, path.node.name);
    return path.node.pattern ? own.concat(namesInPattern(path.get("pattern"), kind)) : own;
  }
  if (path.is("ExpressionContract", "BlockContract")) return declared("variable", path, path.node.result);
  if (path.is("FunctionDeclaration")) return functionName(path);
  if (path.is("AggregateDeclaration")) return declared("aggregate", path, path.node.name);
  if (path.is("EnumDeclaration")) return declared("enum", path, path.node.name);
  if (path.is("EnumMember")) return declared("enumMember", path, path.node.name);
  if (path.is("TemplateDeclaration")) return declared("template", path, path.node.name);
  if (path.is("TemplateParameter")) return declared("templateParameter", path, path.node.name);
  if (path.is("AliasDeclaration")) return namesDeclaredByAll(path.all("bindings"));
  if (path.is("AliasBinding", "AliasAssignment")) return declared("alias", path, path.node.name);
  if (path.is("TargetFirstAlias")) return path.node.names.flatMap((name) => declared("alias", path, name));
  if (path.is("AliasThis")) return declared("alias", path, path.node.name, ALIAS_THIS);
  if (path.is("ImportDeclaration")) return importedNames(path);
  if (path.is("TemplateMixin")) return declared("namespace", path, path.node.name);
  if (path.is("LinkageAttribute")) return namespaceName(path);
  if (path.is("StaticIfCondition", "StaticAssert", "Constraint", "IsExpression")) return namesBoundByIs(path);
  return [];
}

function namesDeclaredByAll(parts: readonly Path[]): DeclaredName[] {
  return parts.length === 1 ? namesDeclaredBy(parts[0]) : parts.flatMap(namesDeclaredBy);
}

function functionName(path: Path<NodeOf<"FunctionDeclaration">>): DeclaredName[] {
  const { role, name } = path.node;
  if (role === "allocator") return [];
  return declared("function", path, name, role === "function" ? name.name : SPECIAL_NAMES[role]);
}

function namesInPattern(
  pattern: Path<NodeOf<"TuplePattern">> | undefined,
  kind: "variable" | "parameter",
): DeclaredName[] {
  return (pattern?.all("elements") ?? []).flatMap((element) => {
    const { name } = element.node;
    return name && name.name !== "_" ? declared(kind, element, name) : namesInPattern(element.get("pattern"), kind);
  });
}

/** `import a.b, io = c, d : x, y = z;` declares `a`, `io`, `x` and `y`. */
function importedNames(path: Path<NodeOf<"ImportDeclaration">>): DeclaredName[] {
  const modules = path.all("modules").flatMap((module) => {
    const { alias, name } = module.node;
    if (alias) return declared("module", module, alias);
    return isSelective(module) ? [] : declared("module", module, undefined, name.parts[0]);
  });
  const bindings = path
    .all("bindings")
    .flatMap((binding) => declared("alias", binding, binding.node.alias ?? binding.node.name));
  return [...modules, ...bindings];
}

export function isSelective({ parent, index }: Path<NodeOf<"ImportedModule">>): boolean {
  if (!parent?.is("ImportDeclaration")) return false;
  return parent.node.bindings.length > 0 && index === parent.node.modules.length - 1;
}

function namespaceName(path: Path<NodeOf<"LinkageAttribute">>): DeclaredName[] {
  let name = path.node.arguments.at(0);
  while (name?.kind === "MemberExpression") name = name.object;
  return name?.kind === "Identifier" ? declared("namespace", path, name) : [];
}

/** The `U` and `V` of `is(T U == V[], V)`. */
function namesBoundByIs(test: Path): DeclaredName[] {
  const names: DeclaredName[] = [];
  const pending = [test];
  for (let path = pending.pop(); path; path = pending.pop()) {
    if (path.is("IsExpression")) {
      names.push(
        ...declared("templateParameter", path, path.node.name),
        ...path.all("parameters").flatMap(namesDeclaredBy),
      );
    } else if (!path.is("FunctionLiteral", "TraitsExpression")) {
      for (const child of path.children()) pending.push(child);
    }
  }
  return names;
}
