// Finding git and the renderers. Windows would look in the working folder first, which is the checkout.
import fs from "node:fs";
import path from "node:path";

export interface System {
  paths: typeof path.posix;
  environment: NodeJS.ProcessEnv;
  isProgram: (file: string) => boolean;
}

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Windows spells `Path` as it likes, and a thread's copy of the environment tells the cases apart. */
export const variableOf = (name: string, environment = process.env): string | undefined =>
  environment[name] ?? Object.entries(environment).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];

/** The folders of the PATH. A relative one would lead into the checkout, so it does not count. */
export const searchPath = (
  { paths, environment }: Omit<System, "isProgram"> = { paths: path, environment: process.env },
): string[] =>
  (variableOf("PATH", environment) ?? "")
    .split(paths.delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, "$1"))
    .filter((folder) => paths.isAbsolute(folder));

/** The program's absolute path. */
export function findProgram(
  name: string,
  system: System = { paths: path, environment: process.env, isProgram },
): string | undefined {
  const names = system.paths.sep === "\\" ? [`${name}.exe`, `${name}.com`] : [name];
  return searchPath(system)
    .flatMap((folder) => names.map((each) => system.paths.join(folder, each)))
    .find(system.isProgram);
}
