// @ts-check
/** `npm run build`, and with `--types`, the `prepare` that npm runs before it packs or installs the project. */

import process from "node:process";
import { build, buildTypes, installIfNeeded } from "./project.js";

installIfNeeded();
build();
if (process.argv.includes("--types")) buildTypes();
