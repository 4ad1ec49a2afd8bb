import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/package-files.ts
import { fileURLToPath } from "node:url";
var packageFile = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

export {
  packageFile
};
