import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

/** Imports a module of src/, which Node 20 cannot do by itself. Like src/, the copy is one folder below the root. */
export async function importSource(file) {
  const outfile = `.tools/${path.basename(file, ".ts")}.mjs`;
  await build({ entryPoints: [file], outfile, bundle: true, format: "esm", platform: "node", packages: "external" });
  return import(pathToFileURL(fs.realpathSync(outfile)).href);
}
