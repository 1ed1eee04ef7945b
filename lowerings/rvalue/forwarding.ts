import { MOVE } from "../helpers/move.js";
import { HelperFile } from "../support/helper-file.js";
import text from "./forwarding.d?raw";

/** Has `__pass(parameter)`, `__passEach!parameters`, `__passVariadic(array)` and `__forgetFields(this.tupleof)`. */
export const FORWARDING = new HelperFile(text, [MOVE]);
