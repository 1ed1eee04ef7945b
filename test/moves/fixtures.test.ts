import { fileURLToPath } from "node:url";
import { describeFixtures } from "../support/fixtures.js";

describeFixtures(fileURLToPath(new URL("fixtures", import.meta.url)));
