// @ts-check
/** `npm run build` */

import { existsSync } from "node:fs";
import { build, buildTypes, installIfNeeded, TYPES } from "./project.js";

installIfNeeded();
build();
// They take longer than all the rest, and `prepare` renews them before they go anywhere.
if (!existsSync(TYPES)) buildTypes();
