import { MOVE } from "../helpers/move.js";
import { HelperFile } from "../support/helper-file.js";
import text from "./guarded_moves.d?raw";

/** The moves and the tests for what only the compiler knows. */
export const GUARDED_MOVES = new HelperFile(text, [MOVE]);
