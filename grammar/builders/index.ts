/** What the rules in `.ne` files call `build`. */

export * from "./declarations.js";
export * from "./expressions.js";
export * from "./functions.js";
export { append, list } from "./node.js";
export * from "./operators.js";
export * from "./statements.js";
export * from "./types.js";
