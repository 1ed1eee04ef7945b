import type { NodeOf } from "../../../grammar/index.js";
import type { Path } from "../../path.js";
import { OWNER_KINDS, type Owner } from "../model/definitions.js";

export type ListPath = Path<
  NodeOf<"Module" | "DeclarationBlock" | "BlockStatement" | "CaseStatement" | "DefaultStatement" | "EnumBody">
>;

export function isList(path: Path): path is ListPath {
  return path.is("Module", "DeclarationBlock", "BlockStatement", "CaseStatement", "DefaultStatement", "EnumBody");
}

/** Whether what is declared at `path` belongs to the same scope as what is declared at its parent. */
export function sharesScopeWithParent(path: Path): boolean {
  const { parent, key } = path;
  switch (parent?.node.kind) {
    case "Module":
    case "DeclarationBlock":
    case "EnumBody":
      return key === "items";
    case "BlockStatement":
    case "CaseStatement":
    case "DefaultStatement":
      return key === "items" && !opensScope(path);
    case "LabeledStatement":
      return key === "body" && !opensScope(path);
    case "ConditionalCompilation":
      return key === "consequent" || key === "alternative" ? !path.is("CaseStatement", "DefaultStatement") : false;
    case "StaticForeach":
    case "PragmaStatement":
      return key === "body" && !path.is("CaseStatement", "DefaultStatement");
    case "AggregateDeclaration":
    case "EnumDeclaration":
      return key === "body" && !parent.node.name;
    default:
      return false;
  }
}

function opensScope(statement: Path): boolean {
  return statement.is("BlockStatement", "CaseStatement", "DefaultStatement");
}

/** Whether the declarations under a scope's root are statements, which are known only from where they stand. */
export function isOrdered(root: Path): boolean {
  return !root.is("Module", "DeclarationBlock", "EnumBody");
}

/** The nearest function, named aggregate or template around a path. */
export function ownerOf(path: Path): Path<Owner> | undefined {
  for (let owner = path.outer; owner; owner = owner.outer) {
    const isAnonymous = owner.is("AggregateDeclaration") && !owner.node.name;
    if (!isAnonymous && owner.isOneOf(OWNER_KINDS)) return owner;
  }
  return undefined;
}

export function templateParametersOf(path: Path): Path<NodeOf<"TemplateParameterList">> | undefined {
  if (!path.is("FunctionDeclaration", "AggregateDeclaration", "TemplateDeclaration", "AliasBinding", "Declarator"))
    return undefined;
  return path.get("templateParameters");
}

export function encloses(outer: Path, inner: Path): boolean {
  let path: Path | undefined = inner;
  while (path && path.node !== outer.node) path = path.parent;
  return path !== undefined;
}
