import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

/** Imports a module of src/, which Node 20 cannot do by itself. */
export async function importSource(file) {
  const outfile = `node_modules/.cache/gatelint/${file}.mjs`;
  await build({ entryPoints: [file], outfile, bundle: true, format: "esm", platform: "node", packages: "external" });
  return import(pathToFileURL(fs.realpathSync(outfile)).href);
}
