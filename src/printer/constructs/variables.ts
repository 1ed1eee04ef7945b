import type {
  AliasBinding,
  AliasDeclaration,
  AliasThis,
  Declarator,
  DeclaringCondition,
  EnumMember,
  Node,
  TargetFirstAlias,
  VariableDeclaration,
} from "../../../grammar/index.js";
import { concat, type Doc, group, indent } from "../doc.js";
import type { Printer } from "../printer.js";
import { printInitializer } from "./assignments.js";
import { printAttributes, printInlineAttributes, printTrailingAttributes } from "./attributes.js";
import { printRun } from "./lists.js";

/** `a = 1, b = 2;` on one line, or one a line. */
function printDefinitions(printer: Printer, definitions: readonly Node[]): Doc {
  const [first, ...others] = definitions;
  const head = printer.print(first);
  if (others.length === 0) return concat(head, printer.token(";"));
  const rest = others.map((other) => [printer.token(","), printer.line(), printer.print(other)]);
  return group(indent([head, rest, printer.token(";")]));
}

export function printVariables(printer: Printer, { attributes, type, declarators }: VariableDeclaration): Doc {
  const head = concat(printAttributes(printer, attributes), printer.thenSpace(type));
  if (declarators.some((declarator) => declarator.initializer))
    return concat(head, printDefinitions(printer, declarators));
  return concat(head, printRun(printer, declarators), printer.token(";"));
}

export function printDeclarator(printer: Printer, { name, templateParameters, width, initializer }: Declarator): Doc {
  return concat(
    printer.maybe(name),
    printer.maybe(templateParameters),
    width ? concat(name ? printer.infix(":") : printer.word(":"), printer.print(width)) : "",
    printInitializer(printer, initializer),
  );
}

export function printAlias(printer: Printer, { attributes, bindings }: AliasDeclaration): Doc {
  return concat(printAttributes(printer, attributes), printer.word("alias"), printDefinitions(printer, bindings));
}

export function printAliasBinding(printer: Printer, node: AliasBinding): Doc {
  const name = concat(printer.print(node.name), printer.maybe(node.templateParameters));
  if (node.targetAttributes.length === 0) return concat(name, printInitializer(printer, node.target));
  return concat(name, printer.infix("="), printer.spaced([...node.targetAttributes, node.target]));
}

export function printTargetFirstAlias(printer: Printer, node: TargetFirstAlias): Doc {
  return concat(
    printAttributes(printer, node.attributes),
    printer.word("alias"),
    printInlineAttributes(printer, node.targetAttributes),
    printer.thenSpace(node.target),
    printRun(printer, node.names),
    printer.maybe(node.parameters),
    printTrailingAttributes(printer, node.trailingAttributes),
    printer.token(";"),
  );
}

export function printAliasThis(printer: Printer, { attributes, name, assigned }: AliasThis): Doc {
  const head = concat(printAttributes(printer, attributes), printer.word("alias"));
  const binding = assigned
    ? concat(printer.token("this"), printer.afterInfix("=", name))
    : concat(printer.thenSpace(name), printer.token("this"));
  return concat(head, binding, printer.token(";"));
}

/** `attributes type name = value`, as an enum member or in a condition. */
export function printTypedName(printer: Printer, node: EnumMember | DeclaringCondition, value: Node | undefined): Doc {
  const name = concat(printAttributes(printer, node.attributes), printer.spaced([node.type, node.name]));
  return concat(name, printInitializer(printer, value));
}
