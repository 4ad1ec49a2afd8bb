import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  isInside
} from "./chunk-3UAURHMW.js";
import {
  UsageError
} from "./chunk-NBCAV3GC.js";

// src/sources/write.ts
import fs from "node:fs";
import path from "node:path";
function writeFile(file, content) {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  } catch (error) {
    throw new UsageError(
      `${file} cannot be written (${error.code}). Choose another path, or check its permissions.`
    );
  }
}
function writeInside(folder, file, content) {
  for (let step = file; step !== folder && isInside(folder, step); step = path.dirname(step)) {
    if (fs.lstatSync(step, { throwIfNoEntry: false })?.isSymbolicLink())
      throw new UsageError(`${step} is a symbolic link, so nothing was written through it. Remove the link.`);
  }
  writeFile(file, content);
}

export {
  writeFile,
  writeInside
};
