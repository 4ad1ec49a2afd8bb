import { packageFile } from "./package-files.ts";
import fs from "node:fs";

const manifest = JSON.parse(fs.readFileSync(packageFile("package.json"), "utf8")) as {
  version: string;
  repository?: string;
};

export const VERSION = manifest.version;

/** What a workflow puts after `uses:`. The owner is known once package.json says `"repository": "github:OWNER/NAME"`. */
export const ACTION_REFERENCE = `${manifest.repository?.replace(/^github:/, "") ?? "OWNER/gatelint"}@v${VERSION.split(".")[0]}`;
