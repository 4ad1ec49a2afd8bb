// Bundles src/ into dist/, or into the folder given. dist/opa is built apart, by build-opa.js, because that needs Go.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { build } from "esbuild";
import { compileRules } from "./compile-rules.js";
import { npmNotices } from "./notices.js";

const outdir = process.argv[2] ?? "dist";
fs.mkdirSync(outdir, { recursive: true });
for (const name of fs.readdirSync(outdir).filter((each) => each !== "opa"))
  fs.rmSync(`${outdir}/${name}`, { recursive: true });

// gatelint supplies every built-in itself; opa-wasm's own would bring a second YAML library.
const withoutOpaWasmBuiltins = {
  name: "without-opa-wasm-builtins",
  setup: (bundler) =>
    bundler.onLoad({ filter: /opa-wasm[\\/]src[\\/]builtins[\\/]index\.js$/ }, () => ({
      contents: "module.exports = {};",
    })),
};

const common = {
  outdir,
  bundle: true,
  platform: "node",
  target: "node20",
  plugins: [withoutOpaWasmBuiltins],
  metafile: true,
  legalComments: "none",
};

await build({
  ...common,
  entryPoints: { library: "src/index.ts" },
  format: "esm",
  outExtension: { ".js": ".mjs" },
  // Bundled CommonJS packages require Node's own modules.
  banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
});

const { metafile } = await build({
  ...common,
  entryPoints: {
    cli: "src/cli.ts",
    commands: "src/commands/main.ts",
    index: "src/action.ts",
    "threads/checker": "src/run/threads/checker-main.ts",
    "threads/compiler": "src/run/threads/compiler-main.ts",
    "threads/renderers": "src/sources/render/renderers-main.ts",
    fetch: "src/fetch/client/main.ts",
    // See src/model/packages.ts.
    "packages/ajv": "ajv",
    "packages/cel": "@marcbachmann/cel-js/evaluator",
    "packages/ignore": "ignore",
    "packages/ipaddr": "ipaddr.js",
    "packages/minimatch": "minimatch",
    "packages/re2js": "re2js",
    "packages/semver": "semver/classes/semver.js",
    "packages/tar": "tar",
    "packages/yaml": "yaml",
  },
  // One CommonJS file starts some 80 ms sooner than ES modules do.
  format: "cjs",
  define: { "import.meta.url": "__url" },
  banner: { js: '"use strict";\nconst __url = require("node:url").pathToFileURL(__filename).href;' },
});

const tables = fs.readFileSync("src/kubernetes/tables.json");
fs.writeFileSync(`${outdir}/kubernetes.json`, tables);

const hash = createHash("sha256").update(tables);
for (const file of Object.keys(metafile.outputs).sort()) hash.update(fs.readFileSync(file));
const manifest = { type: "commonjs", build: hash.digest("hex").slice(0, 12) };
fs.writeFileSync(`${outdir}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
fs.writeFileSync(`${outdir}/licenses.txt`, npmNotices(Object.keys(metafile.inputs)));

await compileRules(outdir);

const generator = "node_modules/dts-bundle-generator/dist/bin/dts-bundle-generator.js";
const flags = [
  "--silent",
  "--no-banner",
  "--no-check",
  "--export-referenced-types=false",
  "--out-file",
  `${outdir}/library.d.mts`,
];
execFileSync(process.execPath, [generator, ...flags, "src/index.ts"], { stdio: "inherit" });
