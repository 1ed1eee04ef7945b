// @ts-check
/** npm runs this before it packs the project or installs it from git, often twice. */

import { undoLinkToClone } from "./global-link.js";
import { buildIfNeeded, buildTypes, installIfNeeded, isStale, ROOT, TYPES } from "./project.js";

installIfNeeded();
buildIfNeeded();
if (isStale(TYPES)) buildTypes();
undoLinkToClone(ROOT);
