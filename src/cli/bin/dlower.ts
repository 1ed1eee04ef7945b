#!/usr/bin/env node
import { tuneForShortRun } from "../engine.js";
import { loadBundle } from "./load.js";

const { bundle } = loadBundle(__dirname);
tuneForShortRun();
void bundle.main(process.argv.slice(2)).then((status) => (process.exitCode = status));
