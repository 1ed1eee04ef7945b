/** The keys under which a scope files what has no name of its own. No identifier equals one. */
export const IMPORTS = "import";
export const MIXINS = "mixin";
export const ALIAS_THIS = "alias this";

/** The names that D gives to special functions. */
export const SPECIAL_NAMES = { constructor: "__ctor", destructor: "__dtor", postblit: "__postblit" } as const;
