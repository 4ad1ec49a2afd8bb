import { fileURLToPath } from "node:url";

/** A file of the installed package. This module and the bundles both sit one folder below its root. */
export const packageFile = (file: string): string => fileURLToPath(new URL(`../${file}`, import.meta.url));
