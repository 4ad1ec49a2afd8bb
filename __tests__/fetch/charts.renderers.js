import fs from "node:fs";
import path from "node:path";
import { createTarGzip } from "nanotar";
import { policies } from "../support/cases.js";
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
import { scratch } from "../support/repository.js";
import {
  chartRegistryOf,
  endless,
  fetching,
  helm,
  indexOf,
  packed,
  realRegistry,
  release,
  repositoryOf,
  serve,
  source,
} from "../support/servers.js";

/** With the value `fixed`, it has a Pod whose image is in the template, and names the chart's version. */
const versioned = (version) =>
  packed(version, { "templates/fixed.yaml": `{{ if .Values.fixed }}\n${web(`nginx:${version}`, "fixed")}{{ end }}\n` });

const archives = Object.fromEntries(
  ["1.0.0", "1.2.0", "1.3.0-rc.1", "2.0.0", "2.2"].map((each) => [each, versioned(each)]),
);
const repository = await serve(repositoryOf(archives));
const registry = await realRegistry();
for (const [version, bytes] of Object.entries(archives).slice(0, -1)) {
  const file = path.join(scratch(), `web-${version}.tgz`);
  fs.writeFileSync(file, bytes);
  helm(["push", file, `oci://${registry}/charts`, "--plain-http"]);
}

function withHelm(program) {
  const folder = scratch();
  fs.symlinkSync(projectFile(`.tools/${program}`), path.join(folder, "helm"));
  return { PATH: [folder, process.env.PATH].join(path.delimiter) };
}

async function expectVersion(files, version, options = fetching("known")) {
  const { findings, problems, places, here } = await judged(files, options);
  expect({ findings, problems, places }).toMatchObject({
    findings: [{ message: expect.stringContaining(`nginx:${version},`), excerpt: expect.stringContaining("image") }],
    problems: [],
    places: here,
  });
}

test("a missing field that no value reaches is shown on the version, with no lines to add there", async () => {
  const files = release(repository.url, "fixed: true", { version: "1.2.0", marked: "version" });
  const { findings, places, here } = await judged(files, { ...fetching("known"), rules: policies("need-limits") });
  expect([[...new Set(places)], findings.filter(({ gap }) => gap)]).toEqual([here, []]);
});

test("nothing is fetched by default, and the file cannot switch that on", async () => {
  const server = await serve(repositoryOf(archives));
  const files = release(server.url, "image: nginx", { marked: "chart" });
  await expectWarningHere(files, "Set fetch to known");
  for (const key of ["fetch", "remoteCharts"])
    expect((await judged({ ...files, ".gatelint.yaml": `version: 1\n${key}: all\n` })).exit).toBe(2);
  expect(server.asked()).toEqual([]);
});

describe.each(
  [
    ["a repository", repository.url, "helm"],
    ["a registry", `oci://${registry}/charts`, "helm"],
    ["a repository", repository.url, "helm3"],
    ["a registry", `oci://${registry}/charts`, "helm3"],
  ].map(([kind, url, program]) => [kind, program, url]),
)("from %s, with %s", (_kind, program, url) => {
  const env = withHelm(program);

  test.concurrent("a release's value has the finding", () =>
    expectFindingsHere(release(url), fetching("known", { env, change: release(url, "image: nginx # here") })),
  );

  test.concurrent.each([
    ["1.x", "1.2.0"],
    ["<2.1", "2.0.0"],
    [">=1.0.0-0 <2.0.0-0", "1.3.0-rc.1"],
    [">=1.0.0, !=2.x", "1.2.0"],
    ["=<1.0.0", "1.0.0"],
    ["1.0.0", "1.0.0"],
  ])("%s is %s, and the chart's own fault is on the version", (version, chosen) =>
    expectVersion(release(url, "fixed: true", { version, marked: "version" }), chosen, fetching("all", { env })),
  );

  test.concurrent("a missing version is an error, and the rest of the run stands", async () => {
    const files = { ...release(url, "a: 1", { version: "9.x" }), "web.yaml": web("nginx") };
    expect(await judged(files, fetching("all", { env }))).toMatchObject({
      exit: 2,
      findings: [{ file: "web.yaml" }],
      problems: [{ file: "release.yaml", message: expect.stringContaining("no version 9.x") }],
    });
  });
});

test.concurrent("a version of two parts counts", () =>
  expectVersion(release(repository.url, "fixed: true", { version: "^2", marked: "version" }), "2.2"),
);

test.concurrent("remote-charts still fetches the charts of releases", () =>
  expectFindingsHere(release(repository.url, "image: nginx # here"), { args: ["--remote-charts", "known"] }),
);

describe.each(["helm", "helm3"])("an OCIRepository, with %s", (program) => {
  const tags = {
    latest: archives["2.2"],
    "v1.2.0": archives["1.2.0"],
    "1.3.0-rc.1": archives["1.3.0-rc.1"],
    "2.0.0_b1": archives["2.0.0"],
  };
  const routes = chartRegistryOf(tags);

  test.concurrent.each([
    ["ref:\n  tag: v1.2.0 # here", "1.2.0"],
    ["ref:\n  tag: 2.0.0_b1 # here", "2.0.0"],
    ["ref:\n  semver: 1.2.0 # here", "1.2.0"],
    ["ref:\n  semver: 2.x # here", "2.0.0"],
    ['ref:\n  semver: ">=1.0.0-0" # here\n  semverFilter: ".*-rc.*"', "1.3.0-rc.1"],
    [`ref:\n  tag: latest\n  digest: ${routes.digests["v1.2.0"]} # here`, "1.2.0"],
    ["ref:\n  tag: latest # here", "2.2"],
  ])("with %j gives %s", async (ref, version) => {
    const { host } = await serve(routes);
    const files = {
      "source.yaml": source("OCIRepository", `url: oci://${host}/charts/web\n${ref}`),
      "release.yaml": helmRelease("web", "chartRef: {kind: OCIRepository, name: vendor}\nvalues: {fixed: true}"),
    };
    await expectVersion(files, version, fetching("known", { env: withHelm(program) }));
  });
});

const application = (spec) => ({
  "a.yaml": object("argoproj.io/v1alpha1", "Application")("a", `destination: {namespace: shop}\nsource:\n${spec}`),
});

test.concurrent.each([
  ["a registry without its scheme", `${registry}/charts`],
  ["the whole artifact, with its scheme", `oci://${registry}/charts/web`],
])("an Application names %s", (_name, url) =>
  expectVersion(
    application(`  repoURL: ${url}\n  chart: web\n  targetRevision: 1.* # here\n  helm: {valuesObject: {fixed: true}}`),
    "1.2.0",
  ),
);

test.concurrent.each(["helm", "helm3"])(
  "%s follows an index to a registry, whatever digest the index gives",
  async (program) => {
    const urls = [`oci://${registry}/charts/web:1.0.0`];
    const { url } = await serve({ "/index.yaml": indexOf([{ version: "1.0.0", digest: "a".repeat(64), urls }]) });
    await expectFindingsHere(release(url, "image: nginx # here"), fetching("known", { env: withHelm(program) }));
  },
);

test.concurrent.each([`${"a".repeat(45)}/${"b".repeat(145)}/pod.yaml`, "system:agent.yaml"])(
  "a template may be called %s, also in a chart that is packed again",
  async (name) => {
    const files = { [`templates/${name}`]: web("nginx", "a{{ randAlpha 3 }}") };
    const { url } = await serve(repositoryOf({ "1.0.0": packed("1.0.0", files) }));
    const { findings, places, here } = await judged(release(url, "a: 1", { marked: "version" }), fetching("known"));
    expect({ findings, places }).toMatchObject({ findings: [{ resource: { name: "axqk" } }], places: here });
  },
);

test.concurrent(
  "Flux's valuesFiles replace the values in the archive, and Argo CD's valueFiles add to them",
  async () => {
    const { url } = await serve(repositoryOf({ "1.0.0": packed("1.0.0", { "prod.yaml": "image: nginx\n" }) }));
    const files = release(url, "a: 1", { marked: "version" });
    files["release.yaml"] = files["release.yaml"].replace("      sourceRef", "      valuesFiles: [prod.yaml]\n$&");
    await expectFindingsHere(files, fetching("known"));
    const spec = `  repoURL: ${url}\n  chart: web\n  targetRevision: 1.0.0 # here\n  helm: {valueFiles: [prod.yaml]}`;
    await expectFindingsHere(application(spec), fetching("known"));
  },
);

test.concurrent("a render does not follow the addresses in a fetched schema", async () => {
  const other = await serve({ "*": "{}" });
  const schema = { "values.schema.json": JSON.stringify({ $ref: `${other.url}/schema.json` }) };
  const { url } = await serve(repositoryOf({ "1.0.0": packed("1.0.0", schema) }));
  await expectFindingsHere(release(url, "image: nginx # here"), fetching("known"));
  await expectFindingsHere(outer([["web", "1.0.0"]], "web:\n  image: nginx # here\n", url), fetching("known"));
  expect(other.asked()).toEqual([]);
});

test.concurrent("of a version bump, only what it brings is new", async () => {
  const old = { "templates/old.yaml": web("nginx:old", "old") };
  const added = { ...old, "templates/added.yaml": web("nginx:added", "added") };
  const { url } = await serve(
    repositoryOf({ "1.0.0": packed("1.0.0", old), "1.1.0": packed("1.1.0", added), "1.0.1": packed("1.0.1", old) }),
  );
  const bumped = (version) =>
    judged(
      release(url, "a: 1", { version: "1.0.0" }),
      fetching("known", { change: release(url, "a: 1", { version, marked: "version" }) }),
    );
  const { findings, places, here } = await bumped("1.1.0");
  expect({ findings, places }).toMatchObject({
    findings: [{ resource: { name: "added" }, status: "new" }],
    places: here,
  });
  expect(await bumped("1.0.1")).toMatchObject({ exit: 0, findings: [], problems: [] });
});

const outer = (dependencies, values = "", url = repository.url) => ({
  "outer/Chart.yaml": `apiVersion: v2\nname: outer\nversion: 1.0.0\ndependencies:\n${dependencies
    .map(
      ([alias, version]) =>
        `  - name: web\n    alias: ${alias}\n    condition: ${alias}.enabled\n    repository: ${url}\n    version: ${version}\n`,
    )
    .join("")}`,
  "outer/values.yaml": values,
});

describe("a dependency", () => {
  test.concurrent("is fetched for any chart, and under remote-charts for a delivered one", async () => {
    const files = outer([["web", "1.x"]], "web:\n  image: nginx # here\n");
    await expectFindingsHere(files, fetching("known"));
    const args = ["--remote-charts", "known"];
    await expectFindingsHere(
      { ...files, ...application("  repoURL: https://git.example.com/a/b\n  path: outer") },
      { args },
    );
    expect(await judged(files, { args })).toMatchObject({
      findings: [],
      problems: [{ level: "warning", line: 5, message: expect.stringMatching(/dependency web is remote.*Set fetch/) }],
    });
  });

  test.concurrent("may be there twice, and has its own fault on its version", () =>
    expectVersion(
      outer(
        [
          ["old", "1.0.0"],
          ["next", "2.0.0 # here"],
        ],
        "old: {fixed: false}\nnext: {fixed: true}\n",
      ),
      "2.0.0",
    ),
  );

  test.concurrent.each([
    ["1.x", "1.0.0"],
    ["2.0.0", "2.0.0"],
  ])("at %s is %s if the lock has 1.0.0", (version, chosen) => {
    const lock = { "outer/Chart.lock": "dependencies: [{name: web, version: 1.0.0}]\n" };
    return expectVersion({ ...outer([["web", `${version} # here`]], "web: {fixed: true}\n"), ...lock }, chosen);
  });

  test.concurrent("is not fetched if it is switched off", async () => {
    const server = await serve(repositoryOf(archives));
    const files = {
      ...outer([["web", "1.x"]], "web: {enabled: false}\n", server.url),
      "outer/templates/a.yaml": web(),
    };
    expect(await judged(files, fetching("known"))).toMatchObject({ exit: 0, problems: [] });
    expect(server.asked()).toEqual([]);
  });
});

describe("a run fetches", () => {
  const releases = (url, values) => ({
    "source.yaml": source("HelmRepository", `url: ${url}`),
    ...Object.fromEntries(
      ["1.0.0", "1.2.0", "2.0.0"].map((version, index) => [
        `release${index}.yaml`,
        release(url, index === 0 ? values : "a: 1", { version })["release.yaml"].replace(
          "name: web",
          `name: web${index}`,
        ),
      ]),
    ),
  });
  const askedFor = async (change, args) => {
    const server = await serve(repositoryOf(archives));
    const report = await judged(releases(server.url, "a: 1"), fetching("known", { args, change: change(server.url) }));
    expect(report).toMatchObject({ places: report.here, problems: [] });
    return server.asked().sort();
  };
  const edit = (url) => releases(url, "image: nginx # here");

  test.concurrent("each index and each chart once, whatever the number of threads", async () =>
    expect(await askedFor(edit, ["--workers", "3"])).toEqual([
      "/index.yaml",
      "/web-1.0.0.tgz",
      "/web-1.2.0.tgz",
      "/web-2.0.0.tgz",
    ]),
  );

  test.concurrent("only the changed release's chart if it is told where the policies are", async () =>
    expect(await askedFor(edit, ["--policies", "policy"])).toEqual(["/index.yaml", "/web-1.0.0.tgz"]),
  );

  test.concurrent("nothing for a change that touches no manifest", async () =>
    expect(await askedFor(() => ({ "README.md": "a", ".github/workflows/a.yml": "on: push\n" }))).toEqual([]),
  );

  test.concurrent("no archive that an earlier run got by the same index, and sends no token", async () => {
    const server = await serve(repositoryOf(archives));
    const options = fetching("known", { env: { GITHUB_TOKEN: "hidden-token" } });
    for (let run = 0; run < 2; run++) await expectFindingsHere(release(server.url, "image: nginx # here"), options);
    expect(server.asked()).toEqual(["/index.yaml", "/web-2.2.tgz", "/index.yaml"]);
    expect(JSON.stringify(server.requests)).not.toMatch(/authorization|cookie|hidden-token/i);
  });
});

describe("policies in a chart", () => {
  const [template, constraint] = Object.values(policies("trusted-images"))[0].split(/^---\n/m);
  const served = (text) => serve(repositoryOf({ "1.0.0": packed("1.0.0", { "templates/policy.yaml": text }) }));
  const change = { "pod.yaml": web("nginx # here", "pod") };

  test.concurrent("are in force, and a change that needs none does not miss them", async () => {
    const files = release((await served(`${template}---\n${constraint}`)).url);
    await expectFindingsHere(files, fetching("known", { rules: {}, change }));
    const idle = await judged(files, fetching("known", { rules: {}, change: { "README.md": "a" } }));
    expect(idle).toMatchObject({ exit: 0, problems: [] });
  });

  test.concurrent("give a constraint of the repository its template", async () => {
    const rules = { "policy/constraint.yaml": constraint };
    await expectFindingsHere(release((await served(template)).url), fetching("known", { rules, change }));
    await expectFindingsHere(
      outer([["web", "1.0.0"]], "", (await served(template)).url),
      fetching("known", { rules, change }),
    );
  });

  test.concurrent("may be lost if a chart cannot be fetched, which is an error", async () => {
    const report = await judged(release((await serve()).url), fetching("known", { change: { "pod.yaml": web() } }));
    expect(report).toMatchObject({
      exit: 2,
      problems: [{ file: "release.yaml", message: expect.stringContaining("could not be fetched") }],
    });
  });
});

test.concurrent("a release that a fetched chart makes is followed", async () => {
  const { "release.yaml": text } = release(repository.url, "fixed: true", { version: "1.2.0" });
  const inner = text.replace("name: web", "name: inner").replace("name: vendor", "name: second");
  const { url } = await serve(repositoryOf({ "1.0.0": packed("1.0.0", { "templates/inner.yaml": inner }) }));
  const files = {
    ...release(url, "a: 1", { marked: "version" }),
    "second.yaml": source("HelmRepository", `url: ${repository.url}`, "second"),
  };
  await expectVersion(files, "1.2.0");
});

test.concurrent.each([
  [
    "leaves its folder",
    () =>
      createTarGzip([
        { name: "web/Chart.yaml", data: "name: web" },
        { name: "web/../../outside.txt", data: "a" },
      ]),
    /outside/,
  ],
  ["is too large unpacked", () => createTarGzip([{ name: "web/big", data: new Uint8Array(70 * 2 ** 20) }]), /64 MB/],
  ["never ends", () => endless, /64 MB/],
  ["is a page", () => "for insiders", /no chart/],
  ["is cut off", () => (request) => request.socket.destroy(), /cannot be reached/],
  ["is not there", () => undefined, /does not have it/],
])("an archive that %s is an error for its release", async (_name, archive, cause) => {
  const { url } = await serve(repositoryOf({ "1.0.0": await archive() }));
  const { exit, problems } = await judged(release(url), fetching("all"));
  expect([exit, problems]).toMatchObject([
    2,
    [{ level: "error", file: "release.yaml", message: expect.stringMatching(cause) }],
  ]);
  expect(problems[0].message).not.toContain("insiders");
});

test.concurrent.each([
  ["absent", /no chart of that name/],
  ["../web", /cannot have a chart of that name/],
])("the chart %s is an error", async (name, cause) => {
  const { exit, problems } = await judged(release(repository.url, "a: 1", { chart: name }), fetching("all"));
  expect([exit, problems]).toMatchObject([2, [{ level: "error", message: expect.stringMatching(cause) }]]);
});

test.concurrent("files of the repository cannot join a fetched chart", async () => {
  const files = { ...release(repository.url), ".gatelint-fetched/templates/_a.tpl": "a" };
  expect(await judged(files, fetching("known"))).toMatchObject({ exit: 2, problems: [{ file: ".gatelint-fetched" }] });
});

describe("a RootSync's chart", () => {
  const sync = (helmFields) =>
    object("configsync.gke.io/v1beta1", "RootSync")(
      "root-sync",
      `sourceType: helm\nhelm: {chart: web, ${helmFields}}`,
      "config-management-system",
    );

  test.concurrent("is release-name, and deployNamespace replaces the namespace of its objects", async () => {
    const own = { "templates/web.yaml": chart()["chart/templates/web.yaml"].replace('}}"', '}}", namespace: own') };
    const { url } = await serve(repositoryOf({ "1.0.0": packed("1.0.0", own) }));
    expect(
      await delivered({ "sync.yaml": sync(`repo: "${url}", deployNamespace: shop`) }, fetching("all")),
    ).toMatchObject([{ metadata: { name: "release-name", namespace: "shop" } }]);
  });

  test.concurrent("has the values of its ConfigMaps", async () => {
    const values = (image) => ({
      "values.yaml": `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: values, namespace: config-management-system}\ndata:\n  values.yaml: |\n    image: ${image}\n`,
    });
    const files = { "sync.yaml": sync(`repo: "${repository.url}", valuesFileRefs: [{name: values}]`) };
    await expectFindingsHere(
      { ...files, ...values("registry.example.com/a") },
      fetching("known", { change: values("nginx # here") }),
    );
    expect((await judged(files, fetching("known"))).problems).toMatchObject([
      {
        level: "warning",
        message: expect.stringContaining("the ConfigMap values with its values is not in the repository"),
      },
    ]);
  });
});
