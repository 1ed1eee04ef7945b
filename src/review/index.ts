export type { ReviewedFile } from "./model.js";
export { reviewPage } from "./page.js";
export { unifiedPatch } from "./patch.js";
export { sideBySide } from "./terminal.js";
