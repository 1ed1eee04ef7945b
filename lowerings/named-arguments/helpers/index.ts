import { HelperFile } from "../../support/helper-file.js";
import calls from "./calls.d?raw";
import candidate from "./candidate.d?raw";
import defaults from "./defaults.d?raw";
import overloads from "./overloads.d?raw";
import plan from "./plan.d?raw";
import ranking from "./ranking.d?raw";
import signatures from "./signatures.d?raw";
import templates from "./templates.d?raw";

/** What a call to a known callee may need. */
export const DEFAULTS = new HelperFile(defaults);

/** The parts of one D module, with which the compiler places the arguments of a callee that only it knows. */
export const RESOLUTION_PARTS = [signatures, candidate, overloads, ranking, calls, plan, templates];
export const RESOLUTION = new HelperFile(RESOLUTION_PARTS.join("\n"), [DEFAULTS]);
