import { join } from "node:path";
import { describeFixtures } from "./support/fixtures.js";

// The dub project is built by a test of its own.
describeFixtures(join(import.meta.dirname, "../samples"), { except: "dub-project", recordsHelpers: true });
