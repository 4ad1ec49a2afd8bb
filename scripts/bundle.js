// Bundles src/ into dist/, or into the folder given. dist/opa is built apart, by build-opa.js, because that needs Go.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { build } from "esbuild";
import { npmNotices } from "./notices.js";

const outdir = process.argv[2] ?? "dist";
fs.mkdirSync(outdir, { recursive: true });
for (const name of fs.readdirSync(outdir).filter((each) => each !== "opa"))
  fs.rmSync(`${outdir}/${name}`, { recursive: true });

const common = { bundle: true, platform: "node", target: "node20", metafile: true, legalComments: "none" };

// gatelint supplies every built-in itself; opa-wasm's own would bring a second YAML library.
const withoutOpaWasmBuiltins = {
  name: "without-opa-wasm-builtins",
  setup: (bundler) =>
    bundler.onLoad({ filter: /opa-wasm[\\/]src[\\/]builtins[\\/]index\.js$/ }, () => ({
      contents: "module.exports = {};",
    })),
};

const builds = await Promise.all([
  build({
    ...common,
    entryPoints: { cli: "src/cli.ts", index: "src/action.ts", worker: "src/worker.ts", library: "src/index.ts" },
    outdir,
    format: "esm",
    splitting: true,
    plugins: [withoutOpaWasmBuiltins],
    // Bundled CommonJS packages require Node's own modules.
    banner: {
      js: 'import { createRequire as __createRequire } from "node:module";\nconst require = __createRequire(import.meta.url);',
    },
  }),
  // See src/model/packages.ts.
  build({
    ...common,
    entryPoints: { ajv: "ajv", cel: "@marcbachmann/cel-js/evaluator", re2js: "re2js", yaml: "yaml" },
    outdir: `${outdir}/packages`,
    format: "cjs",
    outExtension: { ".js": ".cjs" },
  }),
]);
fs.writeFileSync(`${outdir}/licenses.txt`, npmNotices(builds.flatMap(({ metafile }) => Object.keys(metafile.inputs))));

const generator = "node_modules/dts-bundle-generator/dist/bin/dts-bundle-generator.js";
const flags = [
  "--silent",
  "--no-banner",
  "--no-check",
  "--export-referenced-types=false",
  "--out-file",
  `${outdir}/library.d.ts`,
];
execFileSync(process.execPath, [generator, ...flags, "src/index.ts"], { stdio: "inherit" });
