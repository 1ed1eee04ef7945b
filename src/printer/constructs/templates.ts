import type { Constraint, TemplateDeclaration, TemplateMixin, TemplateParameter } from "../../../grammar/index.js";
import { concat, type Doc } from "../doc.js";
import type { Printer } from "../printer.js";
import { printInitializer } from "./assignments.js";
import { printAttributes } from "./attributes.js";
import { printBraced } from "./blocks.js";

/** A constraint has a line of its own, indented as its declaration is. */
export function printConstraint(printer: Printer, constraint: Constraint | undefined): Doc {
  return constraint ? [printer.hardline(), printer.print(constraint)] : "";
}

export function printTemplate(printer: Printer, node: TemplateDeclaration): Doc {
  return concat(
    printAttributes(printer, node.attributes),
    node.isMixin ? printer.word("mixin") : "",
    printer.word("template"),
    printer.print(node.name),
    printer.print(node.templateParameters),
    printConstraint(printer, node.constraint),
    printBraced(printer, node.body),
  );
}

export function printTemplateParameter(printer: Printer, node: TemplateParameter): Doc {
  const { role } = node;
  return concat(
    role === "alias" || role === "this" ? printer.word(role) : "",
    printer.spaced([node.type, node.name]),
    role === "sequence" ? printer.token("...") : "",
    printer.afterInfix(":", node.specialization),
    printInitializer(printer, node.defaultValue),
  );
}

export function printTemplateMixin(printer: Printer, { attributes, template, name, assigned }: TemplateMixin): Doc {
  return concat(
    printAttributes(printer, attributes),
    printer.word("mixin"),
    assigned ? concat(printer.maybe(name), printInitializer(printer, template)) : printer.spaced([template, name]),
    printer.token(";"),
  );
}
