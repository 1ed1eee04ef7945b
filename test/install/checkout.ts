import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, type Workspace } from "../cli/command.js";

/** Lets git commit whoever runs the tests, and npm use its cache. */
export const ENVIRONMENT = {
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
  GIT_CONFIG_GLOBAL: "/dev/null",
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

/** Runs a script that must succeed, and gives its standard output. */
export async function succeed(space: Workspace, script: string, env = {}) {
  const { status, stdout, stderr } = await space.shell(`set -e\n${script}`, { env: { ...ENVIRONMENT, ...env } });
  if (status !== 0) throw new Error(`${script}\nends with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Makes `checkout/` a repository of the project as it stands now, with nothing installed or built. */
export async function addCheckout(space: Workspace) {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const files = execFileSync("git", listing, { cwd: ROOT, encoding: "utf8" }).split("\0").filter(Boolean);
  for (const file of files.filter((file) => existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), space.path(join("checkout", file)));
  }
  await succeed(space, "cd checkout; git init -q; git add .; git commit -qm Snapshot");
  return space.path("checkout");
}
