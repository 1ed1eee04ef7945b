/** `npm run bench [-- WORD]` measures dlower beside its peers, and prints a table for docs/performance.md. */

import { mkdtempSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { measureExpansions } from "../expansion/benchmark.js";
import { execute, writeFiles, type Files } from "../support/compile.js";
import { libraryFiles, libraryFolder } from "../support/libraries.js";
import { extendedModule, fullyExtendedModule, GROWING, NAMED_CALL, SMALL_PROJECTS, typeScriptFiles } from "./inputs.js";
import { DLOWER, onOneCore, peakMemory, race } from "./measure.js";

const scratch = mkdtempSync(join(tmpdir(), "dlower-bench-"));
const library = libraryFolder("ldc2");
const libraryBytes = libraryFiles("ldc2").reduce((sum, path) => sum + statSync(path).size, 0);
const MEGABYTE = 1e6;
const BARE_NODE = ["node", "-e", "0"];

function folderWith(files: Files = {}) {
  const folder = mkdtempSync(join(scratch, "files-"));
  writeFiles(folder, files);
  return folder;
}

/** Each run gets a new output folder, since a file that is already there is not written again. */
const transform =
  (input: string, ...words: string[]) =>
  () => [...DLOWER, ...words, input, "-o", join(folderWith(), "out")];
const oneCore = (command: () => string[]) => () => onOneCore(command());
const peer = (name: string, folder: string) => onOneCore(["node", join(import.meta.dirname, "peer.js"), name, folder]);

const rate = (bytes: number, seconds: number) => `${(bytes / MEGABYTE / seconds).toPrecision(3)} MB/s`;
const milliseconds = (seconds: number) => `${Math.round(seconds * 1000)} ms`;
const times = (ratio: number) => `${ratio.toFixed(ratio < 1 ? 2 : 1)}×`;

type Row = [work: string, dlower: string, peer: string, ratio: string, goal: string];

/** The peer gets as many bytes of TypeScript, so that both pay the same share for starting up. */
function againstPeer(
  work: string,
  command: string[] | (() => string[]),
  bytes: number,
  name: string,
  goal: string,
  { rounds = 5, peerBytes = bytes } = {},
): Row[] {
  const [own, other] = race(rounds, [command, peer(name.toLowerCase(), folderWith(typeScriptFiles(peerBytes)))]);
  const beside = `${name} on ${(peerBytes / MEGABYTE).toFixed(1)} MB: ${rate(peerBytes, other)}`;
  return [[work, rate(bytes, own), beside, times(bytes / own / (peerBytes / other)), goal]];
}

/** Sucrase's rate depends on how much it gets, and the goals' figures in MB/s are those of its rate on one megabyte. */
function libraryAgainstSucrase(work: string, command: string[] | (() => string[]), goal: string): Row[] {
  return [libraryBytes, MEGABYTE].flatMap((peerBytes) =>
    againstPeer(work, command, libraryBytes, "Sucrase", goal, { peerBytes }),
  );
}

const MEASUREMENTS: Record<string, () => Row[] | Promise<Row[]>> = {
  plain: () => libraryAgainstSucrase("lower LDC's library, no extensions", oneCore(transform(library)), "8×"),
  extended: () =>
    Object.entries({ "tuples, named calls and folds": extendedModule, "every feature": fullyExtendedModule }).flatMap(
      ([name, moduleOf]) => {
        const command = oneCore(transform(folderWith({ "a.d": moduleOf(MEGABYTE) })));
        return againstPeer(`lower 1 MB with ${name}`, command, MEGABYTE, "Sucrase", "1×");
      },
    ),
  parse: () => libraryAgainstSucrase("parse all of LDC's library", peer("parse", library), "1.5×"),
  format: () =>
    againstPeer("format LDC's library", oneCore(transform(library, "format")), libraryBytes, "Prettier", "2×", {
      rounds: 1,
    }),
  start: () =>
    Object.entries(SMALL_PROJECTS).map(([name, files]) => {
      const file = join(folderWith(files), "a.d");
      const [own, bare] = race(41, [[...DLOWER, file], BARE_NODE], ([own, bare]) => own - bare);
      return [
        `lower one small file ${name}`,
        milliseconds(own),
        `\`node -e 0\`: ${milliseconds(bare)}`,
        `+${milliseconds(own - bare)}`,
        "+100 ms",
      ];
    }),
  async named() {
    const folder = folderWith({ "a.d": NAMED_CALL });
    const command = [...DLOWER, join(folder, "a.d"), "-o", join(folder, "b.d")];
    await execute(command[0], command.slice(1));
    const [own, bare, compiler] = race(
      41,
      [command, BARE_NODE, ["ldc2", "-o-", join(folder, "b.d")]],
      ([own, bare, compiler]) => (own - bare) / compiler,
    );
    return [
      [
        "a named call into `std.algorithm`, less Node's start",
        milliseconds(own - bare),
        `\`ldc2 -o-\`: ${milliseconds(compiler)}`,
        times((own - bare) / compiler),
        "under 0.5×",
      ],
    ];
  },
  jobs() {
    const [two, one] = race(3, [
      transform(library, "format", "--jobs", "2"),
      oneCore(transform(library, "format", "--jobs", "1")),
    ]);
    return [
      [
        "format LDC's library on two cores",
        rate(libraryBytes, two),
        `one core: ${rate(libraryBytes, one)}`,
        times(one / two),
        "1.5×",
      ],
    ];
  },
  growth: () =>
    Object.entries(GROWING).map(([name, filesAt]) => {
      const [large, small] = race(3, [
        oneCore(transform(folderWith(filesAt(10)))),
        oneCore(transform(folderWith(filesAt(1)))),
      ]);
      return [
        `ten times the input: ${name}`,
        milliseconds(large),
        `a tenth: ${milliseconds(small)}`,
        times(large / small),
        "at most 12×",
      ];
    }),
  async expansion() {
    return (await measureExpansions()).map(({ name, elements, lowered, handWritten }) => [
      `\`ldc2 -o-\` on an expansion: ${name}, ${elements} elements`,
      `${lowered} ms`,
      `hand-written: ${handWritten} ms`,
      times(lowered / handWritten),
      "at most 2×",
    ]);
  },
  memory: () => [
    [
      "peak memory, lowering LDC's library",
      `${Math.round(peakMemory(transform(library)()))} MB`,
      "",
      "",
      "under 400 MB",
    ],
  ],
};

try {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`);
  console.log("| work | dlower | beside | ratio | goal |\n| --- | --- | --- | --- | --- |");
  const wanted = process.argv.slice(2);
  for (const [name, measure] of Object.entries(MEASUREMENTS)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    for (const row of await measure()) console.log(`| ${row.join(" | ")} |`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
