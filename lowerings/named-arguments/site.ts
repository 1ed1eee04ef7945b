import type { Argument, NodeOf, Term } from "../../grammar/index.js";
import type { Context } from "../context.js";
import { isSpelled } from "../support/parameter-marks.js";
import { bindArguments } from "../names/index.js";
import type { ArgumentBinding, Call, Candidate } from "../names/index.js";
import { unparenthesized } from "../parentheses.js";
import type { Path } from "../path.js";
import { withMovedDefaults } from "./early-defaults.js";

export type CallNode = NodeOf<"CallExpression" | "NewExpression" | "NewAnonymousClass">;

/** A candidate, with where the arguments would go. */
export interface Match {
  readonly candidate: Candidate;
  readonly binding: ArgumentBinding;
}

/** A call that has named arguments. */
export class CallSite {
  #call: Call | undefined;
  #matches: readonly Match[] | undefined;

  constructor(
    /** With its children lowered. */
    readonly node: CallNode,
    readonly path: Path<CallNode>,
    readonly context: Context,
  ) {}

  get call(): Call {
    return (this.#call ??= this.context.index.resolveCall(this.path));
  }

  get matches(): readonly Match[] {
    return (this.#matches ??= this.call.candidates
      .map(withMovedDefaults)
      .map((candidate) => ({ candidate, binding: bindArguments(candidate, this.call.arguments) })));
  }

  /** The candidates that have the names, and a parameter or a default for everything. */
  get fitting(): Match[] {
    return this.matches.filter(({ binding }) => !binding.mismatch);
  }

  /** Whether the callee is one of the candidates in every build. */
  get isKnown(): boolean {
    const { doubt } = this.call;
    return !doubt || doubt.reason === "conditional";
  }

  /** What is called: the `a.f` of `a.f(…)`, or the type of a `new`. */
  get callee(): Term | undefined {
    const { node } = this;
    if (node.kind === "NewAnonymousClass") return undefined;
    if (node.kind === "NewExpression") return node.type;
    const inner = unparenthesized(node.callee);
    return inner.kind === "Identifier" ? inner : node.callee;
  }

  /** How many of `call.arguments` stand before the parentheses. */
  get receiverCount(): number {
    return this.call.arguments.length - this.written.length;
  }

  get written(): readonly Argument[] {
    return this.node.arguments ?? [];
  }

  /** The lowered code of one of `call.arguments`. */
  valueAt(argument: number): Term {
    const { callee, receiverCount } = this;
    if (argument < receiverCount && callee?.kind === "MemberExpression") return callee.object;
    return valueOf(this.written[argument - receiverCount]);
  }
}

export function siteOf(node: CallNode, path: Path<CallNode>, context: Context): CallSite | undefined {
  return node.arguments?.some(isNamed) ? new CallSite(node, path, context) : undefined;
}

/** Whether the `@rvalue` lowering gives the function a forwarding template, which any function outranks. */
export function isForwarded({ parameters }: Candidate): boolean {
  return parameters.some(
    ({ path: { node } }) => node.kind === "Parameter" && node.attributes.some((one) => isSpelled(one, "rvalue")),
  );
}

export function isInWrittenOrder({ binding }: Match): boolean {
  return binding.parameterOf.every((parameter = 0, place, all) => parameter >= (all[place - 1] ?? 0));
}

export function isNamed(argument: Argument): argument is NodeOf<"NamedArgument"> {
  return argument.kind === "NamedArgument";
}

export function valueOf(argument: Argument): Term {
  return isNamed(argument) ? argument.value : argument;
}

export function nameOf(argument: Argument): string | undefined {
  return isNamed(argument) ? argument.name.name : undefined;
}
