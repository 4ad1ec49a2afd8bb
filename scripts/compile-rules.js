// Compiles the Rego of rules/, so that a repository with only those never starts the compiler.
import fs from "node:fs";
import { importSource } from "./import-source.js";

export async function compileRules(outdir) {
  const { Cache } = await importSource("src/files/cache.ts");
  const { readManifests } = await importSource("src/sources/manifests.ts");
  const { readTemplate } = await importSource("src/policies/template.ts");
  const { unitOf } = await importSource("src/engines/rego/dialects.ts");
  const { compileTogether, prefixOf } = await importSource("src/engines/rego/compiler.ts");
  const cache = new Cache();
  const files = fs
    .readdirSync("rules")
    .sort()
    .map((rule) => `rules/${rule}/template.yaml`);
  const units = files
    .filter((file) => fs.existsSync(file))
    .flatMap((file) => readManifests(file, { text: fs.readFileSync(file, "utf8") }).resources)
    .map((resource) => readTemplate(resource, "rego", cache).code)
    .filter(({ engine }) => engine === "rego")
    .map(unitOf);
  const compiled = compileTogether(
    units.map((unit) => ({ ...unit, prefix: prefixOf(unit) })),
    cache,
  );
  fs.writeFileSync(`${outdir}/rules.json`, `${JSON.stringify(compiled)}\n`);
  fs.writeFileSync(`${outdir}/rules.wasm`, cache.get(compiled[0].wasm));
}
