import { createRequire } from "node:module";
import type * as Cel from "@marcbachmann/cel-js/evaluator";
import type * as Ajv from "ajv";
import type * as Re2 from "re2js";
import type * as Yaml from "yaml";
import { packageFile } from "../package-files.ts";
import { once } from "./collections.ts";

const load = createRequire(import.meta.url);

/** Loading these is a third of a small run, and most runs need none, so each is bundled apart and loaded on first use. */
const onDemand = <Exports>(name: string) => once(() => load(packageFile(`dist/packages/${name}.cjs`)) as Exports);

export const ajvPackage = onDemand<typeof Ajv>("ajv");
export const celPackage = onDemand<typeof Cel>("cel");
export const re2Package = onDemand<typeof Re2>("re2js");
export const yamlPackage = onDemand<typeof Yaml>("yaml");
