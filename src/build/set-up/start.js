// @ts-check
/** `npm start -- ARGS` is `dlower ARGS`. */

import { pathToFileURL } from "node:url";
import { buildIfNeeded, EXECUTABLE, installIfNeeded } from "./project.js";

installIfNeeded();
buildIfNeeded();
await import(pathToFileURL(EXECUTABLE).href);
