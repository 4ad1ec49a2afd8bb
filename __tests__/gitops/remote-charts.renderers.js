// Helm packs, indexes and pushes the charts; the repository and the registry listen on loopback.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { createTarGzip } from "nanotar";
import {
  chart,
  delivered,
  expectFindingsHere,
  expectWarningHere,
  helmRelease,
  judged,
  object,
  web,
} from "../support/gitops.js";
import { projectFile } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";

process.env.PATH = [projectFile(".tools"), process.env.PATH].join(path.delimiter);

const served = new Repository();
const requests = [];
const server = http.createServer(({ url, headers }, response) => {
  requests.push({ url, headers });
  const file = served.path(url.replace(/^\/\w+/, ""));
  response.writeHead(fs.existsSync(file) ? 200 : 404).end(fs.existsSync(file) ? fs.readFileSync(file) : "");
});
let registry, registryHost, host;

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  host = `127.0.0.1:${server.address().port}`;
  registry = spawn(projectFile(".tools/registry"));
  registryHost = String(await once(registry.stdout, "data")).trim();
  const helm = (...args) =>
    execFileSync("helm", args, {
      cwd: served.directory,
      env: { PATH: process.env.PATH, HOME: scratch() },
      stdio: "pipe",
    });
  for (const version of ["1.0.0", "1.2.0", "1.3.0-rc.1", "2.0.0"]) {
    const files = new Repository({
      ...chart("web", version),
      "web/templates/fixed.yaml": `{{ if .Values.fixed }}\n${web(`nginx:${version}`, "fixed")}{{ end }}\n`,
    });
    helm("package", files.path("web"));
    helm("push", `web-${version}.tgz`, `oci://${registryHost}/charts`, "--plain-http");
  }
  helm("repo", "index", ".");
  const entry = (name, digest = "") => `  ${name}: [{version: 1.0.0, urls: [${name}.tgz], digest: "${digest}"}]\n`;
  served.write({
    "escape.tgz": await createTarGzip([
      { name: "escape/Chart.yaml", data: "name: escape" },
      { name: "escape/../../outside.txt", data: "a" },
    ]),
    "huge.tgz": await createTarGzip([{ name: "huge/big", data: new Uint8Array(70 * 2 ** 20) }]),
    "forged.tgz": fs.readFileSync(served.path("web-1.0.0.tgz")),
    "index.yaml": served
      .read("index.yaml")
      .replace("entries:\n", `entries:\n${entry("escape")}${entry("huge")}${entry("forged", "0".repeat(64))}`),
  });
});

afterAll(() => {
  server.close();
  registry.stdin.end();
});

const source = (kind, spec) => object("source.toolkit.fluxcd.io/v1", kind)("vendor", spec, "shop");
const release = (url, values, { version = "*", name = "web", mark = "" } = {}) => ({
  "source.yaml": source("HelmRepository", `url: ${url}`),
  "release.yaml": helmRelease(
    "web",
    `chart:\n  spec:\n    chart: ${name}${mark}\n    version: "${version}"\n    sourceRef: {kind: HelmRepository, name: vendor}\nvalues:\n  ${values}`,
  ),
});
const fetching = (mode, more) => ({ args: ["--remote-charts", mode, "--cache-dir", scratch()], ...more });
const askedUnder = (prefix) => requests.filter(({ url }) => url.startsWith(`/${prefix}/`));

test("nothing is downloaded by default, and the file cannot switch that on", async () => {
  const files = release(`http://${host}/default`, "image: nginx", { mark: " # here" });
  await expectWarningHere(files, "remote-charts");
  expect((await judged({ ...files, ".gatelint.yaml": "version: 1\nremoteCharts: all\n" })).exit).toBe(2);
  expect(askedUnder("default")).toEqual([]);
});

describe.each([
  ["a repository", () => `http://${host}/any`],
  ["a registry", () => `oci://${registryHost}/charts`],
])("from %s", (_name, url) => {
  test.concurrent("a release's value has the finding", () =>
    expectFindingsHere(
      release(url(), "other: 1"),
      fetching("known", { change: release(url(), "image: nginx # here") }),
    ),
  );

  test.concurrent.each([
    ["1.x", "1.2.0"],
    ["*", "2.0.0"],
    [">=1.0.0-0 <2.0.0-0", "1.3.0-rc.1"],
    ["1.0.0", "1.0.0"],
  ])("%s is %s, and the chart's own fault is on its name", async (version, chosen) => {
    const { findings, places, here } = await judged(
      release(url(), "fixed: true", { version, mark: " # here" }),
      fetching("all"),
    );
    expect(findings).toMatchObject([
      { message: expect.stringContaining(`nginx:${chosen},`), excerpt: expect.stringContaining("image") },
    ]);
    expect(places).toEqual(here);
  });

  test.concurrent("a missing version is an error, and the rest of the run stands", async () => {
    const report = await judged(
      { ...release(url(), "a: 1", { version: "9.x" }), "web.yaml": web("nginx") },
      fetching("all"),
    );
    expect(report).toMatchObject({
      exit: 2,
      findings: [{ file: "web.yaml" }],
      problems: [{ file: "release.yaml", message: expect.stringContaining("no version 9.x") }],
    });
  });
});

test("chartRef leads to an OCIRepository", () =>
  expectFindingsHere(
    {
      "a.yaml":
        source("OCIRepository", `url: oci://${registryHost}/charts/web\nref: {tag: 1.2.0}`) +
        helmRelease("web", "chartRef: {kind: OCIRepository, name: vendor}\nvalues:\n  image: nginx # here"),
    },
    fetching("known"),
  ));

const application = (spec) =>
  object("argoproj.io/v1alpha1", "Application")("a", `destination: {namespace: shop}\nsource:\n${spec}`);

test("an Application names a registry without its scheme", () =>
  expectFindingsHere(
    {
      "a.yaml": application(
        `  repoURL: ${registryHost}/charts\n  chart: web\n  targetRevision: 1.*\n  helm:\n    valuesObject:\n      image: nginx # here`,
      ),
    },
    fetching("known"),
  ));

test("a delivered chart's dependency is a remote chart too", async () => {
  const files = (value, mark = "") => ({
    "a.yaml": application("  repoURL: https://git.example.com/a/b\n  path: outer"),
    "outer/Chart.yaml": `apiVersion: v2\nname: outer\nversion: 1.0.0\ndependencies: [{name: web, version: 1.x, repository: "http://${host}/any"}]${mark}\n`,
    "outer/values.yaml": `web:\n  image: ${value}\n`,
  });
  await expectFindingsHere(files("nginx # here"), fetching("known"));
  await expectWarningHere(files("nginx", " # here"), "The dependency web is remote");
});

test("known does not fetch from an address that the change brings", async () => {
  await expectWarningHere(
    release(`http://${host}/old`, "a: 1"),
    "the base does not name",
    fetching("known", { change: release(`http://${host}/new`, "a: 1", { mark: " # here" }) }),
  );
  expect(askedUnder("new")).toEqual([]);
});

test("no credentials are passed on, and an archive is downloaded once", async () => {
  const options = fetching("known", { env: { GITHUB_TOKEN: "hidden-token" } });
  for (let run = 0; run < 2; run++)
    await expectFindingsHere(release(`http://${host}/twice`, "image: nginx # here"), options);
  expect(askedUnder("twice").map(({ url }) => url)).toEqual([
    "/twice/index.yaml",
    "/twice/web-2.0.0.tgz",
    "/twice/index.yaml",
  ]);
  expect(JSON.stringify(askedUnder("twice"))).not.toMatch(/authorization|cookie|hidden-token/i);
});

test.concurrent.each([
  ["escape", /outside/],
  ["huge", /64 MB/],
  ["forged", /digest/],
  ["absent", /no chart of that name/],
])("the archive %s is refused", async (name, cause) => {
  const { exit, problems } = await judged(release(`http://${host}/any`, "a: 1", { name }), fetching("all"));
  expect([exit, problems]).toMatchObject([2, [{ level: "error", message: expect.stringMatching(cause) }]]);
});

test("a server that hangs up is an error for that release", async () => {
  const rude = http.createServer((request) => request.socket.destroy());
  await once(rude.listen(0, "127.0.0.1"), "listening");
  const { problems } = await judged(release(`http://127.0.0.1:${rude.address().port}`, "a: 1"), fetching("all"));
  rude.close();
  expect(problems).toMatchObject([
    { level: "error", file: "release.yaml", message: expect.stringContaining("could not be fetched") },
  ]);
});

test("a RootSync's chart is release-name, and deployNamespace replaces the namespace of its objects", async () => {
  const files = new Repository({
    ...chart("own"),
    "own/templates/web.yaml": web("a", '"{{ .Release.Name }}", namespace: own'),
  });
  const packed = ["Chart.yaml", "templates/web.yaml"].map((file) => ({
    name: `web/${file}`,
    data: files.read(`own/${file}`),
  }));
  served.write({
    "own/web.tgz": await createTarGzip(packed),
    "own/index.yaml": "entries: {web: [{version: 1.0.0, urls: [web.tgz]}]}",
  });
  const sync = object("configsync.gke.io/v1beta1", "RootSync")(
    "root-sync",
    `sourceType: helm\nhelm: {repo: "http://${host}/any/own", chart: web, deployNamespace: shop}`,
  );
  expect(await delivered({ "sync.yaml": sync }, fetching("all"))).toMatchObject([
    { metadata: { name: "release-name", namespace: "shop" } },
  ]);
});
