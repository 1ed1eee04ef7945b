import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = join(import.meta.dirname, "fixtures");

/** Each `NAME.input.d`, with the path of the `NAME.output.d` that it formats to. */
export const FIXTURES = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".input.d"))
  .map((file) => ({
    name: file.replace(".input.d", ""),
    input: readFileSync(join(FOLDER, file), "utf8"),
    outputPath: join(FOLDER, file.replace(".input.d", ".output.d")),
  }));
