import { HelperFile } from "../support/helper-file.js";
import text from "./move.d?raw";

/** Has `__move(variable)`, which takes any type, keeps every attribute and works at compile time. */
export const MOVE = new HelperFile(text);
