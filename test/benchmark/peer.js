// One whole process of work on the files in a folder: `node peer.js sucrase|prettier|parse FOLDER`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { argv } from "node:process";

const WORK = {
  async sucrase() {
    const { transform } = await import("sucrase");
    return (text) => transform(text, { transforms: ["typescript"] });
  },
  async prettier() {
    const { format } = await import("prettier");
    return (text) => format(text, { parser: "typescript" });
  },
  async parse() {
    const { parse } = await import("../../dist/index.js");
    return (text) => {
      if (parse(text).diagnostics.length > 0) throw new Error("a file does not parse");
    };
  },
};

const [name, folder] = argv.slice(2);
const work = await WORK[name]();
for (const path of readdirSync(folder, { recursive: true })) {
  if (/\.(?:ts|di?)$/.test(path)) await work(readFileSync(join(folder, path), "utf8"));
}
