/**
 * The name index. `NameIndex` has the questions and `model/` the answers. Behind them:
 * - `scopes/`: what each scope declares, from tokens and syntax alone
 * - `lookup/`: D's search for a name through scopes, mixins, bases and imports
 * - `meaning/`: whether a term is a type, a value or a sequence, and which
 * - `calls/`: what a call may run, and where its arguments go
 * - `survey/`: what the text of imported modules shows without a parse
 */

export { bindArguments } from "./calls/bind-arguments.js";
export type { CallPath } from "./calls/callees.js";
export { functionCandidate, literalCandidate } from "./calls/candidates.js";
export { isField } from "./lookup/fields.js";
export { commonMeaning } from "./meaning/definitions.js";
export { integerValue } from "./meaning/literals.js";
export { spellingOf } from "./meaning/resolve.js";
export {
  countOf,
  elementKindOf,
  isSameType,
  isSameUnqualified,
  typeIn,
  UNKNOWN,
  UNKNOWN_TYPE,
} from "./meaning/types.js";
export type * from "./model/calls.js";
export { hasKeyword, isSameDefinition } from "./model/definitions.js";
export type * from "./model/definitions.js";
export type * from "./model/meanings.js";
export type * from "./model/modules.js";
export { defaultModuleName, moduleNameOf } from "./module-name.js";
export { NameIndex } from "./name-index.js";
export { SPECIAL_NAMES } from "./scopes/keys.js";
export { encloses, ownerOf, sharesScopeWithParent, templateParametersOf } from "./scopes/structure.js";
