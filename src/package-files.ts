import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

function rootAbove(folder: string): string {
  const parent = path.dirname(folder);
  return parent === folder || fs.existsSync(path.join(folder, "dist", "opa")) ? folder : rootAbove(parent);
}

const ROOT = rootAbove(path.dirname(fileURLToPath(import.meta.url)));

/** A file of the installed package, whether this code runs from src/ or from one of the bundles. */
export const packageFile = (file: string): string => path.join(ROOT, file);
