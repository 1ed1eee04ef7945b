export * from "./diagnostic.js";
export * from "./lexer/kinds.js";
export * from "./lexer/tokenize.js";
export * from "./lexer/tokens.js";
export * from "./parser/parse.js";
export { bracesLookLikeTuple, tupleSpellingError } from "./parser/syntax-error.js";
export { isBodyKeyword, isDeleteKeyword, mayOpenLambda, takesNoArguments } from "./parser/view.js";
export * from "./source.js";
export * from "./tree/index.js";
