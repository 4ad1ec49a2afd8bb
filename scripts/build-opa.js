// Builds the Go programs in opa/ to Wasm and writes them, compressed, to dist/.
// With --check it only proves that dist/ holds what the Go source builds.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import zlib from "node:zlib";
import { goNotices } from "./notices.js";
import { preinitialise } from "./preinitialise.js";

const OPA = "github.com/open-policy-agent/opa";
const GO_VERSION = "go1.26.8";
const env = { ...process.env, GOOS: "wasip1", GOARCH: "wasm", GOFLAGS: "-buildvcs=false", CGO_ENABLED: "0" };
const go = (...args) =>
  execFileSync("go", args, { cwd: "opa", env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

// Another Go release would build other bytes; Go fetches the right one as a module.
if (go("env", "GOVERSION").trim() !== GO_VERSION) env.GOTOOLCHAIN = GO_VERSION;

const checking = process.argv.includes("--check");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "gatelint-opa-"));
const manifest = {
  opa: go("list", "-m", "-f", "{{.Version}}", OPA).trim(),
  go: GO_VERSION,
};

function put(file, content, { pack = (bytes) => bytes, unpack = pack } = {}) {
  if (fs.existsSync(file) && unpack(fs.readFileSync(file)).equals(content)) return;
  if (checking) throw new Error(`${file} is not what opa/ builds. Run: npm run bundle:opa`);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, pack(content));
}

// A small window and no context modelling cost a seventh in size, and unpack in little over half the time.
const params = {
  [zlib.constants.BROTLI_PARAM_QUALITY]: 9,
  [zlib.constants.BROTLI_PARAM_LGWIN]: 18,
  [zlib.constants.BROTLI_PARAM_DISABLE_LITERAL_CONTEXT_MODELING]: 1,
};
const brotli = { pack: (bytes) => zlib.brotliCompressSync(bytes, { params }), unpack: zlib.brotliDecompressSync };

// OPA embeds the capabilities of all its releases, 11 MB in all. Those of this one are in its code.
const capabilities = path.join(go("list", "-m", "-f", "{{.Dir}}", OPA).trim(), "capabilities");
const unused = fs
  .readdirSync(capabilities)
  .filter((file) => file.endsWith(".json"))
  .sort()
  .map((file) => fs.readFileSync(path.join(capabilities, file)));

// Collecting garbage is slow in Wasm, so the short-lived compiler trades memory for time.
for (const [name, environment] of Object.entries({
  compiler: "GOGC=1000",
  builtins: "GOGC=100",
  templates: "GOGC=100",
})) {
  const output = path.join(scratch, `${name}.wasm`);
  go("build", "-buildmode=c-shared", "-trimpath", "-ldflags=-s -w -buildid=", "-o", output, `./${name}`);
  const wasm = preinitialise(fs.readFileSync(output), { environment, unused });
  manifest[name] = { bytes: wasm.length, sha256: createHash("sha256").update(wasm).digest("hex") };
  put(`dist/opa/${name}.wasm.br`, wasm, brotli);
}
put("dist/opa/manifest.json", Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`));
put("dist/opa/licenses.txt", Buffer.from(goNotices(go)));
fs.rmSync(scratch, { recursive: true });
console.log(`dist/opa is what opa/ builds: OPA ${manifest.opa}, ${GO_VERSION}`);
