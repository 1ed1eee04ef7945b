export * from "./diagnostic.js";
export * from "./lexer/kinds.js";
export * from "./lexer/tokens.js";
export * from "./source.js";
export * from "./tree/index.js";
