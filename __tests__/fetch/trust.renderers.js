// What `known` takes for known, who gets credentials, and what a server may put into a report.
import fs from "node:fs";
import path from "node:path";
import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { applicationSet, expectFindingsHere, expectWarningHere, helmRelease, judged, web } from "../support/gitops.js";
import { projectFile, runNode } from "../support/process.js";
import { Repository, scratch } from "../support/repository.js";
import {
  BASIC,
  chartRegistryOf,
  fetching,
  gitRoutes,
  LOGIN,
  packed,
  release,
  repositoryOf,
  serve,
  source,
} from "../support/servers.js";

const archives = { "1.0.0": packed() };
const FAULTY = "image: nginx # here";

describe("known", () => {
  test.concurrent.each([
    ["nowhere", () => ({})],
    [
      "in a release's values",
      (url) => ({ "a.yaml": helmRelease("a", `chartRef: {kind: OCIRepository, name: a}\nvalues:\n  url: ${url}`) }),
    ],
    [
      "in a comment",
      (url) => ({ "a.yaml": `${source("HelmRepository", "url: oci://registry.invalid/a", "a")}# url: ${url}\n` }),
    ],
    ["with another path", (url) => ({ "a.yaml": source("HelmRepository", `url: ${url}/old`, "a") })],
  ])("is not an address that the base has %s", async (_name, base) => {
    const server = await serve(repositoryOf(archives));
    const change = release(server.url, "a: 1", { marked: "chart" });
    await expectWarningHere(base(server.url), "the base does not name", fetching("known", { change }));
    expect(server.asked()).toEqual([]);
  });

  test.concurrent.each([
    [
      "a dependency",
      (url) => ({
        "a/Chart.yaml": `{apiVersion: v2, name: a, version: 1.0.0, dependencies: [{name: web, repository: "${url}/"}]}`,
      }),
    ],
    [
      "a kustomization's chart",
      (url) => ({ "a/kustomization.yaml": `helmCharts: [{name: web, repo: "${url}", releaseName: a}]\n` }),
    ],
    [
      "a patched source",
      (url) => ({
        "a/source.yaml": source("HelmRepository", "url: oci://registry.invalid/a", "a"),
        "a/kustomization.yaml": `resources: [source.yaml]\npatches:\n  - target: {name: a}\n    patch: '[{"op": "replace", "path": "/spec/url", "value": "${url}"}]'\n`,
      }),
    ],
    [
      "what an ApplicationSet makes",
      (url) => ({
        "a.yaml": applicationSet(
          `generators: [{list: {elements: [{repo: "${url}"}]}}]\ntemplate:\n  metadata: {name: a}\n  spec: {destination: {namespace: a}, source: {repoURL: "{{repo}}", chart: web}}`,
        ),
      }),
    ],
  ])("is the address of %s in the base", async (_name, base) => {
    const { url } = await serve(repositoryOf(archives));
    await expectFindingsHere(base(url), fetching("known", { change: release(url, FAULTY) }));
  });

  test.each(["pull_request", "pull_request_target"])("is the base's under all-files on %s", async (event) => {
    const server = await serve(repositoryOf(archives));
    const workflow = new Workflow(policies("trusted-images"), release(server.url, FAULTY));
    const { report } = await workflow.run({ fetch: "known", "all-files": "true" }, { event });
    expect(report.problems).toMatchObject([{ level: "warning", message: expect.stringContaining("does not name") }]);
    expect(server.asked()).toEqual([]);
  });

  test.concurrent("is the same repository, where many owners share a host", async () => {
    const proxy = await serve({ "*": web("nginx") });
    const env = { HTTP_PROXY: proxy.url };
    const listing = (project, mark = "") => ({
      "kustomization.yaml": `resources:\n  - http://git.invalid/${project}/pod.yaml${mark}\n`,
    });
    const base = listing("team/tool/-/raw/v1");
    await expectWarningHere(
      base,
      "does not name",
      fetching("known", { env, change: listing("other/tool/-/raw/v1", " # here") }),
    );
    expect(proxy.asked().join()).not.toContain("other");
    proxy.routes["http://git.invalid/team/tool/-/raw/v2/pod.yaml"] = web("nginx:2");
    await expectFindingsHere(base, fetching("known", { env, change: listing("team/tool/-/raw/v2", " # here") }));
  });
});

test.concurrent("Helm goes through the proxy", async () => {
  const routes = Object.entries(repositoryOf(archives)).map(([url, body]) => [`http://charts.invalid${url}`, body]);
  const proxy = await serve(Object.fromEntries(routes));
  await expectFindingsHere(
    release("http://charts.invalid", FAULTY),
    fetching("known", { env: { HTTP_PROXY: proxy.url } }),
  );
});

test.concurrent.each([
  ["a chart repository", (url) => release(url)],
  ["a registry", (url) => release(url.replace("http", "oci") + "/charts")],
  ["a file", (url) => ({ "kustomization.yaml": `resources: ["${url}/a.yaml"]\n` })],
  ["a git repository", (url) => ({ "kustomization.yaml": `resources: ["${url}/a/b.git"]\n` })],
])("no report quotes what answers for %s", async (_name, files) => {
  for (const status of [200, 500]) {
    const other = await serve({
      "*": (_request, response) => response.writeHead(status).end("note: for insiders\n  more: [\n"),
    });
    const known = await serve({
      "*": (_request, response) => response.writeHead(302, { location: `${other.url}/insiders` }).end(),
    });
    const report = await judged(files(known.url), fetching("known"));
    expect(report.problems).toMatchObject([
      { level: "error", message: expect.stringContaining("could not be fetched") },
    ]);
    expect(JSON.stringify(report)).not.toContain("insiders");
  }
});

/** A home folder, after the workflow's earlier steps have run these commands of Helm's. */
async function homeAfter(args) {
  const HOME = scratch();
  const script = new Repository({
    "helm.cjs": 'require("node:child_process").execFileSync("helm", process.argv.slice(2));',
  });
  const login = ["--username", LOGIN.user, "--password", LOGIN.password];
  // The servers are in this process, which therefore must not wait for helm itself.
  expect(await runNode(script.path("helm.cjs"), [...args, ...login], { env: { HOME } })).toMatchObject({ exit: 0 });
  return { HOME };
}

const homeWith = (files) => ({ HOME: new Repository(files).directory });
const dockerLogin = (host) =>
  homeWith({ ".docker/config.json": JSON.stringify({ auths: { [host]: { auth: BASIC.slice(6) } } }) });

function dockerHelper(host) {
  const { HOME } = homeWith({
    ".docker/config.json": JSON.stringify({ credHelpers: { [host]: "own" } }),
    "bin/docker-credential-own": `#!/bin/sh\ncat >/dev/null\necho "{\\"Username\\": \\"${LOGIN.user}\\", \\"Secret\\": \\"$OWN_SECRET\\"}"\n`,
  });
  fs.chmodSync(path.join(HOME, "bin/docker-credential-own"), 0o755);
  return { HOME, OWN_SECRET: LOGIN.password, PATH: [path.join(HOME, "bin"), process.env.PATH].join(path.delimiter) };
}

const inRegistry = ({ host }, values) => release(`oci://${host}/charts`, values);
const byTags = ({ host }, values) => ({
  "a.yaml":
    source("OCIRepository", `url: oci://${host}/charts/web\nref: {semver: 1.x}`) +
    helmRelease("web", `chartRef: {kind: OCIRepository, name: vendor}\nvalues:\n  ${values}`),
});
const registryLogin = ({ host }) => homeAfter(["registry", "login", host, "--plain-http"]);

describe.each([
  [
    "helm repo add",
    repositoryOf(archives),
    ({ url }, values) => release(url, values),
    ({ url }) => homeAfter(["repo", "add", "own", url]),
  ],
  ["helm registry login", chartRegistryOf(archives), inRegistry, registryLogin],
  ["helm registry login, for the tags", chartRegistryOf(archives), byTags, registryLogin],
  ["Docker's configuration", chartRegistryOf(archives), byTags, ({ host }) => dockerLogin(host)],
  ["Docker's credential helper", chartRegistryOf(archives), byTags, ({ host }) => dockerHelper(host)],
  [
    "git's credentials",
    gitRoutes({ "team/tool": { v1: { "kustomization.yaml": "resources: [web.yaml]\n", "web.yaml": web() } } }),
    ({ url }) => ({
      "kustomization.yaml": `resources: ["${url}/team/tool.git?ref=v1"]\nimages:\n  - name: registry.example.com/web\n    newName: nginx # here\n`,
    }),
    ({ host }) =>
      homeWith({
        ".gitconfig": "[credential]\nhelper = store\n",
        ".git-credentials": `http://${LOGIN.user}:${LOGIN.password}@${host}\n`,
      }),
  ],
])("a private source, with %s", (_name, routes, filesFor, logIn) => {
  const prepared = async () => {
    const server = await serve(routes, { isPrivate: true });
    const env = { ...(await logIn(server)), GIT_CONFIG_GLOBAL: undefined };
    server.requests.length = 0;
    return { server, env, files: filesFor(server, FAULTY) };
  };
  const WITHHELD = {
    exit: 0,
    findings: [],
    problems: [{ level: "warning", message: expect.stringMatching(/is remote.*wants credentials/) }],
  };

  test.concurrent("is checked, and is only a warning for a later run without them", async () => {
    const { env, files } = await prepared();
    const options = fetching("known");
    await expectFindingsHere(files, { ...options, env });
    expect(await judged(files, { ...options, env: { HOME: scratch() } })).toMatchObject(WITHHELD);
  });

  test.concurrent("is not sent them if only the change names it", async () => {
    const { server, env, files } = await prepared();
    expect(await judged({}, fetching("all", { env, change: files }))).toMatchObject(WITHHELD);
    expect(server.requests.length).toBeGreaterThan(0);
    expect(JSON.stringify(server.requests)).not.toContain(BASIC);
  });
});

test.concurrent("a source with a secretRef that hides behind 404 is only a warning", async () => {
  const files = release((await serve()).url, "a: 1", { marked: "chart", more: "secretRef: {name: login}" });
  await expectWarningHere(files, "wants credentials", fetching("known"));
});

test.concurrent(
  "a dependency may name a repository that helm repo add has named, and no render sees a login",
  async () => {
    const server = await serve(repositoryOf(archives), { isPrivate: true });
    const spy = new Repository();
    spy.write({
      helm: `#!/bin/sh\n{ echo "$@"; env; } >"${spy.path("$1")}"\nexec "${projectFile(".tools/helm")}" "$@"\n`,
    });
    fs.chmodSync(spy.path("helm"), 0o755);
    const home = await homeAfter(["repo", "add", "own", server.url]);
    const env = {
      ...home,
      OWN_SECRET: "for-helpers",
      GITHUB_TOKEN: "hidden-token",
      PATH: [spy.directory, process.env.PATH].join(path.delimiter),
    };
    const files = {
      "a/Chart.yaml":
        'apiVersion: v2\nname: a\nversion: 1.0.0\ndependencies: [{name: web, version: 1.0.0, repository: "@own"}]\n',
      "a/values.yaml": `web:\n  ${FAULTY}\n`,
    };
    await expectFindingsHere(files, fetching("known", { env }));
    expect(spy.read("pull")).toContain("for-helpers");
    expect(spy.read("pull")).not.toMatch(new RegExp(`hidden-token|${LOGIN.password}`));
    expect(spy.read("template")).not.toMatch(new RegExp(`for-helpers|hidden-token|${home.HOME}`));
  },
);
