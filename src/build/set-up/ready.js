// @ts-check
/** Makes a checkout ready for its tests and measurements. */

import { buildIfNeeded, installIfNeeded } from "./project.js";
import { installTools } from "./tools.js";

installTools();
installIfNeeded();
buildIfNeeded();
