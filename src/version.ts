import fs from "node:fs";
import { packageFile } from "./package-files.ts";

const read = <Content>(file: string) => JSON.parse(fs.readFileSync(packageFile(file), "utf8")) as Content;
const manifest = read<{ version: string; repository?: string }>("package.json");

export const VERSION = manifest.version;

/** Differs between any two bundles, whatever their version says. */
export const BUILD = read<{ build: string }>("dist/package.json").build;

/** What a workflow puts after `uses:`. The owner is known once package.json says `"repository": "github:OWNER/NAME"`. */
export const ACTION_REFERENCE = `${manifest.repository?.replace(/^github:/, "") ?? "OWNER/gatelint"}@v${VERSION.split(".")[0]}`;
