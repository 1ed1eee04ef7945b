import type { AggregateDeclaration, FunctionDeclaration, Parameter, Type } from "../../grammar/index.js";
import type { Context } from "../context.js";
import { isMark } from "../support/parameter-marks.js";
import { hasKeyword, ownerOf, type NameIndex } from "../names/index.js";
import type { Path } from "../path.js";

/** Refuses an `@rvalue` where it can have no meaning. */
export function checkParameter(node: Parameter, path: Path<Parameter>, context: Context): undefined {
  if (node.attributes.length === 0) return undefined;
  const mark = path.all("attributes").find((attribute) => isMark(attribute, "rvalue", context.index));
  const fault = mark && faultOf(path, context.index);
  if (fault) throw context.error(mark, "misplaced-rvalue", `\`@rvalue\` is not allowed ${fault}`);
  return undefined;
}

function faultOf(parameter: Path<Parameter>, index: NameIndex): string | undefined {
  const holder = parameter.parent?.parent;
  if (holder?.is("FunctionLiteral")) return "on a function literal; declare a nested function instead";
  if (!holder?.is("FunctionDeclaration")) return "in the type of a function pointer or delegate; write `ref` instead";
  const rival = ["out", "lazy"].find((keyword) => hasKeyword(parameter.node, keyword));
  if (rival) return `beside \`${rival}\`; remove one of them`;
  if (parameter.node.variadic) return "on a variadic parameter, which cannot be `ref`";
  if (parameter.index === 0 && isCopyConstructor(holder, index)) {
    return "on the source of a copy constructor; write `ref` instead, since an rvalue is moved and needs no copy";
  }
  return undefined;
}

function isCopyConstructor(path: Path<FunctionDeclaration>, index: NameIndex): boolean {
  const { role, templateParameters, parameters } = path.node;
  const others = parameters.parameters.slice(1);
  if (role !== "constructor" || templateParameters || others.some(({ defaultValue }) => !defaultValue)) return false;
  const owner = ownerOf(path)?.node;
  // A mixed-in constructor is never a copy constructor, and a class has none.
  if (owner?.kind !== "AggregateDeclaration" || owner.keyword === "class") return false;
  const written = path.get("parameters").at("parameters", 0).get("type");
  const type = written && index.typeOf(written);
  if (!written || type?.kind !== "aggregate" || type.definition.path.node !== owner) return false;
  return namesOwnInstance(written.node, owner);
}

/** In `struct Box(T)`, `Box` and `Box!T` are the struct itself, and `Box!int` is another. */
function namesOwnInstance(type: Type, owner: AggregateDeclaration): boolean {
  if (type.kind === "QualifiedType") return namesOwnInstance(type.type, owner);
  if (type.kind !== "TemplateInstance") return true;
  const own = owner.templateParameters?.parameters ?? [];
  return type.arguments.every((one, place) => one.kind === "Identifier" && one.name === own.at(place)?.name.name);
}
