#!/usr/bin/env node
import { loadBundle } from "./load.js";

void loadBundle(__dirname)
  .bundle.main(process.argv.slice(2))
  .then((status) => (process.exitCode = status));
