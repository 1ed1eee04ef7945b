import { Dice } from "../support/runs.js";

/** What the code around a statement allows it to do. */
interface Scope {
  variables: string[];
  /** The jumps that are valid there. */
  jumps: string[];
  /** D allows no `catch` or guard in a `finally` or a guard, and nothing is thrown from one. */
  isCleanup: boolean;
  depth: number;
}

/** Writes a function body at random. `choose()` decides its branches at run time, and turns false for good in the end. */
class Writer {
  #names = 0;

  constructor(private readonly dice: Dice) {}

  block(outer: Scope, changes: Partial<Scope> = {}): string {
    const scope = { ...outer, variables: [...outer.variables], depth: outer.depth + 1, ...changes };
    return `{ ${Array.from({ length: 1 + this.dice.below(scope.depth === 1 ? 6 : 3) }, () => this.#statement(scope)).join(" ")} }`;
  }

  #name(stem: string) {
    return `${stem}${++this.#names}`;
  }

  #statement(scope: Scope): string {
    const nests = scope.depth < 4 && this.dice.below(5) < 2;
    return this.dice.pick(nests ? this.#compound(scope) : this.#simple(scope))();
  }

  #condition(scope: Scope, depth = 0): string {
    const part = () => this.#condition(scope, depth + 1);
    const variable = () => this.dice.pick(scope.variables);
    const leaves = [() => "choose()", () => `test(${variable()})`, () => `peek(${variable()})`];
    const operations = [
      () => `(${part()} && ${part()})`,
      () => `(${part()} || ${part()})`,
      () => `(${part()} ? ${part()} : ${part()})`,
      () => `both(${variable()}, ${part()})`,
    ];
    return this.dice.pick(depth < 2 && this.dice.below(3) === 0 ? operations : leaves)();
  }

  #simple(scope: Scope) {
    const variable = () => this.dice.pick(scope.variables);
    const value = () =>
      this.dice.pick([
        () => "make()",
        variable,
        () => `grow(${variable()})`,
        () => `choose() ? ${variable()} : ${variable()}`,
        () => (scope.isCleanup ? "make()" : `growOrThrow(${variable()})`),
      ])();
    const declare = () => {
      const name = this.#name("local");
      const declaration = `auto ${name} = ${value()};`;
      scope.variables.push(name);
      return declaration;
    };
    const jump = () => `if (${this.#condition(scope)}) { take(${variable()}); ${this.dice.pick(scope.jumps)} }`;
    return [
      () => `take(${value()});`,
      () => `take(${variable()});`,
      () => `peek(${variable()});`,
      () => `${variable()} = ${value()};`,
      () => `${variable()} = make();`,
      declare,
      ...(scope.jumps.length > 0 ? [jump] : []),
      ...(scope.isCleanup ? [] : [() => "mayThrow();"]),
    ];
  }

  #compound(scope: Scope) {
    const condition = () => this.#condition(scope);
    const block = (...jumps: string[]) => this.block(scope, { jumps: [...scope.jumps, ...jumps] });
    const cleanup = () => this.block(scope, { jumps: [], isCleanup: true });
    const labelled = (write: (label: string) => string) => () => write(this.#name("label"));
    const loop = (write: (body: string) => string) =>
      labelled((label) => `${label}: ${write(block("break;", "continue;", `break ${label};`, `continue ${label};`))}`);
    const handlers = [
      () => `try ${block()} catch (Exception) ${block()}`,
      () => `try ${block()} finally ${cleanup()}`,
      () => `try ${block()} catch (Exception) ${block()} finally ${cleanup()}`,
      () => `scope (${this.dice.pick(["exit", "success", "failure"])}) ${cleanup()}`,
    ];
    return [
      () => `if (${condition()}) ${block()}`,
      () => `if (${condition()}) ${block()} else ${block()}`,
      () => `static if (${this.dice.pick(["true", "false"])}) { ${block()} } else { ${block()} }`,
      loop((body) => `while (${condition()}) ${body}`),
      loop((body) => `do ${body} while (${condition()});`),
      loop((body) => `for (; choose(); take(${this.dice.pick(scope.variables)})) ${body}`),
      loop((body) => `foreach (${this.#name("turn")}; 0 .. 2) ${body}`),
      labelled((label) => `{ ${label}: ${block(`goto ${label};`)} }`),
      labelled((label) => `{ ${block(`goto ${label};`)} ${label}: ${block()} }`),
      () => this.#switch(scope),
      ...(scope.isCleanup ? [] : handlers),
    ];
  }

  #switch(scope: Scope) {
    const others = scope.jumps.filter((jump) => !/^goto (case|default)/.test(jump));
    const block = () => this.block(scope, { jumps: [...others, "break;", "goto case 0;", "goto default;"] });
    const end = () => this.dice.pick(["break;", "goto case;", "goto default;"]);
    const cases = `case 0: ${block()} ${end()} case 1: ${block()} ${end()} case 2: ${block()} break;`;
    return `switch (choose() + choose() + choose()) { ${cases} default: ${block()} }`;
  }
}

/** The bodies of functions that have the parameters `a` and `b`, and return a value. */
export function randomBodies(seed: number, count: number) {
  const dice = new Dice(seed);
  return Array.from({ length: count }, () => {
    const jumps = ["return a;", "return b;", 'throw new Exception("thrown");'];
    const body = new Writer(dice).block({ variables: ["a", "b"], jumps, isCleanup: false, depth: 0 });
    return `{ ${body} return make(); }`;
  });
}
