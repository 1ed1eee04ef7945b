#!/usr/bin/env node
import { tuneForShortRun } from "../engine.js";
import { loadBundle } from "./load.js";

const { bundle } = loadBundle(__dirname, !!process.env.DLOWER_DEBUG);
tuneForShortRun();
void bundle.main(process.argv.slice(2)).then((status) => {
  // Once all is done, exiting spares Node the time to take its heap apart.
  process.once("beforeExit", () => process.exit(status));
});
