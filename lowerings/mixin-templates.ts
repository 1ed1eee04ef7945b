import type { Path } from "./path.js";

/** Whether the code is looked up in some host, and may become a part of an aggregate or a function. */
export function isInMixinTemplate(path: Path): boolean {
  const template = path.closest("TemplateDeclaration");
  return template !== undefined && (template.node.isMixin || isInMixinTemplate(template));
}
