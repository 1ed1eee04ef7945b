import type {
  BlockContract,
  ExpressionContract,
  FunctionDeclaration,
  FunctionLiteral,
  Parameter,
  ParameterList,
} from "../../../grammar/index.js";
import { concat, concatAll, type Doc, group, indent } from "../doc.js";
import type { Printer } from "../printer.js";
import { printInitializer } from "./assignments.js";
import { printAttributes, printTrailingAttributes } from "./attributes.js";
import { printBraced, printCompactBlock } from "./blocks.js";
import { printList, printRun } from "./lists.js";
import { printConstraint } from "./templates.js";

export function printParameterList(printer: Printer, { parameters, parenthesized }: ParameterList): Doc {
  return parenthesized ? printList(printer, parameters) : printer.print(parameters[0]);
}

export function printParameter(printer: Printer, node: Parameter): Doc {
  const { attributes, type, name, pattern, defaultValue, variadic } = node;
  return concat(
    printer.spaced([...attributes, type, name, pattern]),
    printInitializer(printer, defaultValue),
    variadic && (defaultValue || (attributes.length > 0 && !type && !name)) ? printer.space() : "",
    variadic ? printer.token("...") : "",
  );
}

export function printExpressionContract(printer: Printer, node: ExpressionContract): Doc {
  const open = concat(printer.word(node.keyword), printer.token("("));
  const result = node.keyword === "out" ? concat(printer.maybe(node.result), printer.word(";")) : "";
  return concat(open, result, printRun(printer, node.arguments), printer.token(")"));
}

export function printBlockContract(printer: Printer, { keyword, result, body }: BlockContract): Doc {
  const head = printer.token(keyword);
  const name = result ? concat(printer.space(), printer.parenthesized(result)) : "";
  return concat(head, name, printBraced(printer, body, true));
}

/** The contracts and the `do` after them, each on a line of its own. */
function printContracts(printer: Printer, { contracts, bodyKeyword }: FunctionDeclaration | FunctionLiteral): Doc {
  const parts = contracts.map((contract) => concat(printer.hardline(), printer.print(contract)));
  return concat(concatAll(parts), bodyKeyword ? concat(printer.hardline(), printer.token(bodyKeyword)) : "");
}

function printSignature(printer: Printer, node: FunctionDeclaration): Doc {
  const name = concat(
    printer.thenSpace(node.returnType),
    node.role === "destructor" ? printer.token("~") : "",
    printer.print(node.name),
    printer.maybe(node.templateParameters),
  );
  const parameters =
    node.role === "postblit"
      ? printer.print(node.parameters, () => concat(printer.token("("), printer.token("this"), printer.token(")")))
      : printer.print(node.parameters);
  // The attributes move to the next line only if the parameters have no place to break.
  if (typeof parameters !== "string" || node.trailingAttributes.length === 0) {
    return concat(name, parameters, printTrailingAttributes(printer, node.trailingAttributes));
  }
  return concat(name, parameters, group(indent([printer.line(), printer.spaced(node.trailingAttributes)])));
}

function printFunctionBody(printer: Printer, { body, contracts }: FunctionDeclaration): Doc {
  if (!body) return contracts.at(-1)?.kind === "BlockContract" ? "" : printer.token(";");
  return body.kind === "BlockStatement" ? printBraced(printer, body, true) : printer.afterSpace(body);
}

export function printFunction(printer: Printer, node: FunctionDeclaration): Doc {
  return concat(
    printAttributes(printer, node.attributes),
    printSignature(printer, node),
    printConstraint(printer, node.constraint),
    printContracts(printer, node),
    printFunctionBody(printer, node),
  );
}

/** In every style, the brace of a function literal stays on the line of its parameters. */
export function printFunctionLiteral(printer: Printer, node: FunctionLiteral): Doc {
  const { keyword, attributes, returnType, parameters, trailingAttributes, body } = node;
  const parts = keyword ? [printer.token(keyword)] : [];
  const separate = () => (parts.length > 0 ? printer.space() : "");
  for (const attribute of attributes) parts.push(separate(), printer.print(attribute));
  if (returnType) parts.push(separate(), printer.print(returnType));
  if (parameters) parts.push(returnType ? "" : separate(), printer.print(parameters));
  for (const attribute of trailingAttributes) parts.push(separate(), printer.print(attribute));
  const gap = parts.length > 0 ? concat(printContracts(printer, node), printer.gap(" ")) : "";
  parts.push(gap, body.kind === "BlockStatement" ? printer.print(body, printCompactBlock) : printer.print(body));
  return concatAll(parts);
}
