import { join } from "node:path";
import { describeFixtures } from "../support/fixtures.js";

describeFixtures(join(import.meta.dirname, "fixtures"));
