import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { Source, tokenize } from "../../grammar/index.js";

const root = join(import.meta.dirname, "../..");

/** Every sample and every lowering's fixture that is one file. */
export const FIXTURES = globSync(["samples/*.d", "test/*/fixtures/*.d"], {
  cwd: root,
  ignore: ["**/*.lowered.d", "test/format/**"],
})
  .sort()
  .map((name) => {
    const text = readFileSync(join(root, name), "utf8");
    const options = JSON.parse(/^\/\/ options: (.*)$/m.exec(text)?.[1] ?? "{}");
    return { name, text, options, tokens: tokenize(new Source(text)) };
  });
