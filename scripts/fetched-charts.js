// Packages each chart folder that is given, serves it on loopback, and compares gatelint's objects with helm template's.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { isDeepStrictEqual, promisify } from "node:util";
import { parse, parseAllDocuments } from "yaml";
import { policy } from "../__tests__/support/manifests.js";
import { tool, TOOLS_FOLDER } from "./tools.js";

const CLI = new URL("../dist/cli.js", import.meta.url).pathname;
const [VERSION, KINDS] = ["1.33.0", ["policy/v1/PodDisruptionBudget"]];

const ECHO = policy(
  "Echo",
  'violation contains {"msg": input.review.name, "details": {"object": input.review.object}}',
);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "charts-"));
const env = { PATH: [TOOLS_FOLDER, process.env.PATH].join(path.delimiter), HOME: scratch };
const run = (program, args, cwd = scratch) => promisify(execFile)(program, args, { cwd, env, maxBuffer: Infinity });
const helm = async (...args) => (await run(tool("helm"), args)).stdout;

const server = http.createServer(({ url }, response) => fs.createReadStream(scratch + url).pipe(response));
await once(server.listen(0, "127.0.0.1"), "listening");
const registry = spawn(tool("registry"));
const registryHost = String(await once(registry.stdout, "data")).trim();

const keyOf = ({ kind, metadata }) => `${kind} ${metadata.namespace || "shop"}/${metadata.name}`;

async function helmsObjects(archive) {
  const flags = [
    "--namespace=shop",
    "--include-crds",
    "--skip-tests",
    `--kube-version=${VERSION}`,
    `--api-versions=${KINDS}`,
  ];
  const documents = parseAllDocuments(await helm("template", "own", archive, ...flags), {
    version: "1.1",
    uniqueKeys: false,
  });
  const objects = documents.flatMap((each) => each.toJS() ?? []).flatMap((each) => each.items ?? each);
  return new Map(objects.map((each) => [keyOf(each), each]));
}

async function gatelintsObjects(repoURL, chart) {
  const folder = fs.mkdtempSync(path.join(scratch, "run-"));
  const source = {
    repoURL,
    chart,
    targetRevision: "*",
    helm: { skipTests: true, kubeVersion: VERSION, apiVersions: KINDS },
  };
  const spec = { destination: { namespace: "shop" }, source };
  const application = { apiVersion: "argoproj.io/v1alpha1", kind: "Application", metadata: { name: "own" }, spec };
  fs.writeFileSync(`${folder}/application.yaml`, JSON.stringify(application));
  fs.writeFileSync(`${folder}/echo.yaml`, ECHO);
  const flags = [
    "--fetch=known",
    "--as-written",
    "--no-workload-pods",
    "--fail-on=never",
    "--format=json",
    `--cache-dir=${folder}-cache`,
  ];
  const { findings, problems } = JSON.parse(
    (await run(process.execPath, [CLI, "check", ...flags], folder).catch((error) => error)).stdout,
  );
  for (const { message } of problems) console.log(`  problem: ${message}`);
  const objects = findings.filter(({ deliveries }) => deliveries).map(({ details }) => details.object);
  return new Map(objects.map((each) => [keyOf(each), each]));
}

/** The paths at which two values differ. A report masks a Secret's values, so those cannot be compared. */
function differences(one, other, at = "") {
  if (isDeepStrictEqual(one, other) || (typeof other === "string" && other.includes("***"))) return [];
  const [left, right] = [one ?? {}, other ?? {}];
  if (typeof left !== "object" || typeof right !== "object") return [at];
  return Object.keys({ ...left, ...right }).flatMap((key) => differences(left[key], right[key], `${at}/${key}`));
}

// Argo CD adds these.
const isExpected = (at) => /tracking-id$|^\/metadata\/namespace$/.test(at);

for (const folder of process.argv.slice(2)) {
  const { name, version } = parse(fs.readFileSync(`${folder}/Chart.yaml`, "utf8"));
  const archive = `${name}-${version}.tgz`;
  await helm("package", path.resolve(folder));
  await helm("repo", "index", ".");
  await helm("push", archive, `oci://${registryHost}/charts`, "--plain-http");
  const [wanted, again] = [await helmsObjects(archive), await helmsObjects(archive)];
  for (const address of [`http://127.0.0.1:${server.address().port}`, `${registryHost}/charts`]) {
    const got = await gatelintsObjects(address, name);
    const departures = [...new Set([...wanted.keys(), ...got.keys()])].flatMap((key) => {
      if (!wanted.has(key) || !got.has(key)) return `${key} is only in ${got.has(key) ? "gatelint's" : "Helm's"}`;
      const random = differences(wanted.get(key), again.get(key));
      const paths = differences(wanted.get(key), got.get(key)).filter((at) => !random.includes(at) && !isExpected(at));
      return paths.length > 0 ? `${key} differs at ${paths.slice(0, 3).join(", ")}` : [];
    });
    console.log(
      `${archive} from a ${address.startsWith("http") ? "repository" : "registry"}: ${wanted.size} objects, ${departures.length} differ`,
    );
    for (const departure of departures) console.log(`  ${departure}`);
    if (departures.length > 0) process.exitCode = 1;
  }
}
server.close();
registry.stdin.end();
fs.rmSync(scratch, { recursive: true });
