// Bundles src/ into dist/. dist/opa is built apart, by build-opa.js, because that needs Go.
import fs from "node:fs";
import { build } from "esbuild";
import { npmNotices } from "./notices.js";

const outdir = process.argv[2] ?? "dist";
fs.mkdirSync(outdir, { recursive: true });
for (const name of fs.readdirSync(outdir).filter((each) => each !== "opa"))
  fs.rmSync(`${outdir}/${name}`, { recursive: true });

const { metafile } = await build({
  entryPoints: { cli: "src/cli.ts", index: "src/action.ts", worker: "src/worker.ts", library: "src/index.ts" },
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  metafile: true,
  legalComments: "none",
  // Bundled CommonJS packages require Node's own modules.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module";\nconst require = __createRequire(import.meta.url);',
  },
});
fs.writeFileSync(`${outdir}/licenses.txt`, npmNotices(Object.keys(metafile.inputs)));
