import { createRequire } from "node:module";
import type * as Cel from "@marcbachmann/cel-js/evaluator";
import type * as Ajv from "ajv";
import type Ignore from "ignore";
import type * as Ipaddr from "ipaddr.js";
import type * as Minimatch from "minimatch";
import type * as Re2 from "re2js";
import type SemVer from "semver/classes/semver.js";
import type * as Tar from "tar";
import type * as Yaml from "yaml";
import { packageFile } from "../package-files.ts";
import { once } from "./collections.ts";

const load = createRequire(import.meta.url);

/** Loading these would double a small run, and most runs need few, so each is bundled apart and loaded on first use. */
const onDemand = <Exports>(name: string) => once(() => load(packageFile(`dist/packages/${name}.js`)) as Exports);

export const ajvPackage = onDemand<typeof Ajv>("ajv");
export const celPackage = onDemand<typeof Cel>("cel");
export const ignorePackage = onDemand<typeof Ignore>("ignore");
export const ipaddrPackage = onDemand<typeof Ipaddr>("ipaddr");
export const minimatchPackage = onDemand<typeof Minimatch>("minimatch");
export const re2Package = onDemand<typeof Re2>("re2js");
export const semverPackage = onDemand<typeof SemVer>("semver");
export const tarPackage = onDemand<typeof Tar>("tar");
export const yamlPackage = onDemand<typeof Yaml>("yaml");
