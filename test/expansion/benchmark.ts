import { execFileSync } from "node:child_process";
import { DLOWER } from "../benchmark/measure.js";
import { inFolder } from "../support/compile.js";

/** The times are those of `ldc2 -o-`, in milliseconds of CPU, with the compiler's start. */
export interface ExpansionTimes {
  name: string;
  elements: number;
  lowered: number;
  handWritten: number;
}

const COUNTS = [10, 100, 1000];
const REPEATS = 3;

const PRELUDE = "import std.meta;\nint twice(int x) { return 2 * x; }\nvoid take(int) {}\nvoid takeAll(A...)(A) {}\n";

const list = (count: number, item: (place: number) => string) =>
  Array.from({ length: count }, (_, at) => item(at)).join();
const types = (count: number) => `enum length = run!(${list(count, (at) => `ubyte[${at + 1}]`)}).length;`;
const constants = (count: number) => `enum length = run!(${list(count, String)}).length;`;
const values = (count: number) => `void main() { run(${list(count, String)}); }`;
const members = (count: number) => `enum E { ${list(count, (at) => `member${at}`)} }\nenum length = run!E.length;`;

/** Each defines `run` with `...` and without, and `use` gives it a sequence of some length. */
const CASES = [
  {
    name: "type pattern",
    use: types,
    extended: "alias run(Ts...) = (Ts[])...;",
    plain: "alias Slice(T) = T[];\nalias run(Ts...) = staticMap!(Slice, Ts);",
  },
  {
    name: "constant pattern",
    use: constants,
    extended: "enum run(xs...) = [(xs + 1)...];",
    plain: "enum next(int x) = x + 1;\nenum run(xs...) = [staticMap!(next, xs)];",
  },
  {
    name: "member names",
    use: members,
    extended: 'enum run(E) = [("--" ~ __traits(allMembers, E))...];',
    plain: 'enum flag(string name) = "--" ~ name;\nenum run(E) = [staticMap!(flag, __traits(allMembers, E))];',
  },
  {
    name: "call arguments",
    use: values,
    extended: "void run(Args...)(Args args) { takeAll(twice(args)...); }",
    plain: `void run(Args...)(Args args)
      {
          auto doubled(alias x)() { return twice(x); }
          takeAll(staticMap!(doubled, args));
      }`,
  },
  {
    name: "statement",
    use: values,
    extended: "void run(Args...)(Args args) { take(args)...; }",
    plain: "void run(Args...)(Args args) { static foreach (x; args) take(x); }",
  },
  {
    name: "fold",
    use: values,
    extended: "int run(Args...)(Args args) { return twice(args) + ...; }",
    plain: "int run(Args...)(Args args) { int sum; static foreach (x; args) sum += twice(x); return sum; }",
  },
  {
    name: "fold with a name that only the compiler knows",
    use: values,
    extended: 'mixin("enum k = 2;");\nint run(Args...)(Args args) { return (k * args) + ...; }',
    plain: `mixin("enum k = 2;");
      int run(Args...)(Args args) { int sum; static foreach (x; args) sum += k * x; return sum; }`,
  },
];

function lowered(input: string) {
  return execFileSync(DLOWER[0], [...DLOWER.slice(1), "-"], { input, encoding: "utf8" });
}

/** The least of several runs. The shell's `time` counts a child's CPU, which Node does not report. */
function compileTime(code: string) {
  return inFolder({ "main.d": code }, (cwd) => {
    const script = "TIMEFORMAT='%U %S'; { time ldc2 -o- main.d 2>&3; } 3>&2 2>&1";
    const times = Array.from({ length: REPEATS }, () => {
      const [user, system] = execFileSync("bash", ["-c", script], {
        cwd,
        encoding: "utf8",
        env: { ...process.env, LC_ALL: "C" },
      }).split(" ");
      return Math.round(1000 * (Number(user) + Number(system)));
    });
    return Math.min(...times);
  });
}

/** How long the compiler takes on lowered expansions, and on the same work in `staticMap` or `static foreach`. */
export async function measureExpansions() {
  const rows: ExpansionTimes[] = [];
  for (const { name, use, extended, plain } of CASES) {
    for (const elements of COUNTS) {
      const program = (definition: string) => `${PRELUDE}${definition}\n${use(elements)}\n`;
      const times = {
        lowered: await compileTime(lowered(program(extended))),
        handWritten: await compileTime(program(plain)),
      };
      rows.push({ name, elements, ...times });
    }
  }
  return rows;
}
