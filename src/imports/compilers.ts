import fs from "node:fs";
import path from "node:path";
import { isFile, unlessUnreadable } from "./source-files.js";

const COMPILERS = ["ldc2", "gdc", "dmd"];

/** The folders in which a compiler finds modules by itself. They come from its files, since starting it takes long. */
export function compilerImportPaths(compiler?: string): string[] {
  for (const name of compiler === undefined ? COMPILERS : [compiler]) {
    const executable = findExecutable(name);
    const folders = executable === undefined ? [] : importPathsOf(executable);
    if (folders.some(holdsRuntime)) return folders;
  }
  return [];
}

function findExecutable(name: string): string | undefined {
  const folders = path.basename(name) === name ? (process.env.PATH ?? "").split(path.delimiter) : ["."];
  const file = folders
    .flatMap((folder) => [name, `${name}.exe`].map((file) => path.resolve(folder, file)))
    .find(isFile);
  return file && fs.realpathSync(file);
}

function holdsRuntime(folder: string): boolean {
  return isFile(path.join(folder, "object.d")) || isFile(path.join(folder, "object.di"));
}

function importPathsOf(executable: string): string[] {
  const name = path.basename(executable);
  const folder = path.dirname(executable);
  if (/gdc|gdmd/.test(name)) return gdcImportPaths(name, folder);
  if (/ldc|ldmd/.test(name)) {
    const places = [folder, path.join(folder, "../etc"), path.join(folder, "../etc/ldc"), "/etc", "/etc/ldc"];
    return configuredImportPaths(
      places.map((place) => path.join(place, "ldc2.conf")),
      folder,
    );
  }
  const places = [folder, path.join(folder, "../etc"), "/etc"];
  return configuredImportPaths(
    [path.join(folder, "sc.ini"), ...places.map((place) => path.join(place, "dmd.conf"))],
    folder,
  );
}

/** The `-I` switches of the first configuration that exists. A newer LDC has a folder of files in place of one. */
function configuredImportPaths(configurations: readonly string[], binaryFolder: string): string[] {
  const configuration = configurations.find((file) => fs.existsSync(file));
  if (configuration === undefined) return [];
  const files = isFile(configuration) ? [configuration] : entriesOf(configuration);
  const text = files.map((file) => unlessUnreadable(() => fs.readFileSync(file, "utf8")) ?? "").join("\n");
  const switches = text.replace(/^\s*(?:\/\/|;|#).*/gm, "").matchAll(/"-I=?([^"]+)"|(?<=[\s=])-I=?(\S+)/g);
  return Array.from(switches, ([, quoted, bare]) =>
    path.normalize(
      (quoted ?? bare).replaceAll("%%ldcbinarypath%%", binaryFolder).replaceAll("%@P%", path.dirname(configuration)),
    ),
  );
}

/** `PREFIX/bin/TARGET-gdc-12` has its library in `PREFIX/lib/gcc/TARGET/12/include/d`. */
function gdcImportPaths(name: string, binaryFolder: string): string[] {
  const [, target = "", version = ""] = /^(?:(.+)-)?(?:gdc|gdmd)(?:-(\d+))?/.exec(name) ?? [];
  const startingWith = (start: string) => (entry: string) => path.basename(entry).startsWith(start);
  const installations = ["lib/gcc", "lib64/gcc", "lib/gcc-cross"]
    .flatMap((libraries) => entriesOf(path.join(binaryFolder, "..", libraries)).filter(startingWith(target)))
    .flatMap((targetFolder) => entriesOf(targetFolder).filter(startingWith(version)).reverse());
  const folders = installations.map((installation) => path.join(installation, "include/d")).filter(holdsRuntime);
  return folders.slice(0, 1);
}

/** In rising order, with numbers by their value. */
function entriesOf(folder: string): string[] {
  const names = unlessUnreadable(() => fs.readdirSync(folder)) ?? [];
  return names
    .sort((left, right) => parseFloat(left) - parseFloat(right) || (left < right ? -1 : 1))
    .map((name) => path.join(folder, name));
}
