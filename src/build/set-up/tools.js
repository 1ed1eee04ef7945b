// @ts-check
/** The programs that the tests run. */

import { spawnSync } from "node:child_process";
import process from "node:process";

/** By command, the Debian package that has it. */
const PACKAGES = {
  ldc2: "ldc",
  gdc: "gdc",
  dub: "dub",
  git: "git",
  "pre-commit": "pre-commit",
  chromium: "chromium",
  make: "make",
  ninja: "ninja-build",
  script: "bsdutils",
};

/** @param {string} command */
function isInstalled(command) {
  return spawnSync("sh", ["-c", 'command -v "$0"', command], { stdio: "ignore" }).status === 0;
}

function missingPackages() {
  return Object.entries(PACKAGES).flatMap(([command, name]) => (isInstalled(command) ? [] : name));
}

/** Installs what is missing if apt can do that without a password, and otherwise exits with the command to run. */
export function installTools() {
  if (missingPackages().length === 0) return;
  const isRoot = process.getuid?.() === 0;
  const install = ["install", "--yes", "--no-install-recommends"];
  if (isInstalled("apt-get")) {
    const apt = [...(isRoot ? [] : ["sudo", "--non-interactive"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"];
    for (const step of [["update"], [...install, ...missingPackages()]]) {
      spawnSync(apt[0], [...apt.slice(1), ...step], { stdio: ["ignore", 2, 2] });
    }
  }

  const missing = missingPackages();
  if (missing.length === 0) return;
  const apt = isRoot ? "apt-get" : "sudo apt-get";
  process.stderr.write(
    `The tests need ${missing.join(", ")}, which could not be installed. On Debian, run:\n\n` +
      `    ${apt} update && ${[apt, ...install, ...missing].join(" ")}\n`,
  );
  process.exit(1);
}
