import type {
  ImportBinding,
  ImportDeclaration,
  ImportedModule,
  ModuleDeclaration,
  ModuleName,
} from "../../../grammar/index.js";
import { concat, concatAll, type Doc } from "../doc.js";
import type { Printer } from "../printer.js";
import { printAttributes } from "./attributes.js";
import { printRun } from "./lists.js";

export function printModuleDeclaration(printer: Printer, { attributes, name, edition }: ModuleDeclaration): Doc {
  const head = concat(printAttributes(printer, attributes), printer.word("module"));
  return concat(head, printer.spaced([name, edition]), printer.token(";"));
}

export function printModuleName(printer: Printer, { parts }: ModuleName): Doc {
  return concatAll(parts.map((part, index) => concat(index > 0 ? printer.token(".") : "", printer.token(part))));
}

export function printImport(printer: Printer, { attributes, modules, bindings }: ImportDeclaration): Doc {
  return concat(
    printAttributes(printer, attributes),
    printer.word("import"),
    printRun(printer, modules),
    bindings.length > 0 ? concat(printer.space(), printer.token(":"), printRun(printer, bindings, printer.line())) : "",
    printer.token(";"),
  );
}

export function printImportedName(printer: Printer, { alias, name }: ImportedModule | ImportBinding): Doc {
  return alias ? concat(printer.print(alias), printer.afterInfix("=", name)) : printer.print(name);
}
