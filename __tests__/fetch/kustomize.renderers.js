import { policies } from "../support/cases.js";
import { delivered, expectFindingsHere, expectWarningHere, judged, kustomization, web } from "../support/gitops.js";
import { endless, fetching, gitRoutes, packed, repositoryOf, serve } from "../support/servers.js";

const [TEMPLATE, CONSTRAINT] = Object.values(policies("trusted-images"))[0].split(/^---\n/m);
const GOOD = "registry.example.com/web:1";

const files = await serve({
  "/v1/install.yaml": web(),
  "/v2/install.yaml": web("nginx"),
  "/latest": web("nginx"),
  "/patch.yaml": web("nginx"),
  "/board.json": '{"title": "a"}',
  "/endless.yaml": endless,
});
const elsewhere = await serve({ "*": web("nginx", "elsewhere") });
const git = await serve(
  gitRoutes({
    "team/tool": {
      v1: {
        "base/kustomization.yaml": "resources: [web.yaml]\n",
        "base/web.yaml": web(GOOD),
        "base/logo.png": "a",
        "prod/kustomization.yaml": "resources: [../base]\n",
        "broken/kustomization.yaml": "resources: [absent.yaml]\n",
        "nested/kustomization.yaml": `resources: ["${elsewhere.url}/a.yaml", ../base]\n`,
        "policy/kustomization.yaml": "resources: [template.yaml]\n",
        "policy/template.yaml": TEMPLATE,
        "trust/kustomization.yaml": `apiVersion: kustomize.config.k8s.io/v1alpha1\nkind: Component\nimages: [{name: nginx, newName: registry.example.com/web}]\n`,
      },
      v2: { "base/web.yaml": web("nginx") },
    },
    "other/tool": { v1: { "kustomization.yaml": "resources: [web.yaml]\n", "web.yaml": web("nginx") } },
  }),
);
const charts = await serve(
  repositoryOf({ "1.0.0": packed(), "2.0.0": packed("2.0.0", { "values.yaml": "image: nginx\n" }) }),
);

const listing = (...entries) => ({
  "tool/kustomization.yaml": `resources:\n${entries.map((each) => `  - ${each}\n`).join("")}`,
});
const inGit = (folder, ref = "v1") => `${git.url}/team/tool//${folder}?ref=${ref}`;

test.concurrent("nothing is fetched by default, or under remote-charts", async () => {
  const server = await serve();
  for (const args of [[], ["--remote-charts", "all"]])
    await expectWarningHere(listing(`${server.url}/a.yaml # here`), "Set fetch to known", { args });
  expect(server.asked()).toEqual([]);
});

test.concurrent.each(
  [
    ["a file", `${files.url}/v1/install.yaml`, `${files.url}/v2/install.yaml`],
    ["a file with no extension", `${files.url}/v1/install.yaml`, `${files.url}/latest`],
    ["a base", inGit("prod"), inGit("prod", "v2")],
    ["a base after .git", inGit("prod"), `${git.url}/team/tool.git/base?version=v2&timeout=90s`],
    ["a base with no mark and no ref", inGit("prod"), `${git.url}/team/tool/base`],
  ].map(([name, before, after]) => ({ name, before, after })),
)("a new version of $name has its fault on the address", ({ before, after }) =>
  expectFindingsHere(listing(before), fetching("known", { change: listing(`${after} # here`) })),
);

test.concurrent("each of two entries of one repository answers for its own folder, which is fetched once", async () => {
  const server = await serve(git.routes);
  const entry = (folder) => inGit(folder, "v2").replace(git.url, server.url);
  await expectFindingsHere(listing(entry("policy"), `${entry("base")} # here`), fetching("known"));
  expect(server.asked().filter((url) => url.includes("info/refs")).length).toBeLessThanOrEqual(2);
});

test.concurrent("a local patch of a fetched object has the finding, in an overlay that Flux delivers", () =>
  expectFindingsHere(
    {
      ...listing(inGit("prod")),
      "flux.yaml": kustomization("apps", "./prod"),
      "prod/kustomization.yaml": "resources: [../tool]\npatches: [{path: patch.yaml}]\n",
      "prod/patch.yaml": web(GOOD),
    },
    fetching("known", { change: { "prod/patch.yaml": web("nginx # here") } }),
  ),
);

test.concurrent("a remote patch has its fault on the address, and a remote Component mends one", async () => {
  const own = (image, rest) => ({ "kustomization.yaml": `resources: [web.yaml]\n${rest}\n`, "web.yaml": web(image) });
  await expectFindingsHere(own(GOOD, `patches:\n  - path: ${files.url}/patch.yaml # here`), fetching("known"));
  expect(await judged(own("nginx", `components: ["${inGit("trust")}"]`), fetching("known"))).toMatchObject({
    exit: 0,
    problems: [],
  });
});

test.concurrent("a generator's file keeps its name", async () => {
  const generator = `configMapGenerator: [{name: a, files: ["${files.url}/board.json", "own=${files.url}/board.json"]}]\n`;
  const args = ["--as-written", "--fetch", "known"];
  expect(
    await delivered({ "a/kustomization.yaml": generator, "flux.yaml": kustomization("a", "./a") }, { args }),
  ).toMatchObject([{ data: { "board.json": '{"title": "a"}', own: '{"title": "a"}' } }]);
});

test.concurrent.each([
  ["value", "1.0.0", "image: nginx # here"],
  ["version", "2.0.0 # here", "a: 1"],
])("a chart's fault is on its %s", (_name, version, value) =>
  expectFindingsHere(
    {
      "kustomization.yaml": `helmCharts:\n  - name: web\n    repo: ${charts.url}\n    releaseName: a\n    version: ${version}\n    valuesInline:\n      ${value}\n`,
    },
    fetching("known"),
  ),
);

test.concurrent("a constraint is judged whose template is in a remote base", async () => {
  const rules = {
    "policy/kustomization.yaml": `resources: ["${inGit("policy")}", constraint.yaml]\n`,
    "policy/constraint.yaml": CONSTRAINT,
  };
  await expectFindingsHere({}, fetching("known", { rules, change: { "web.yaml": web("nginx # here") } }));
  const idle = await judged({}, fetching("known", { rules, change: { "README.md": "a" } }));
  expect(idle).toMatchObject({ exit: 0, problems: [] });
  expect(idle.baseProblems ?? []).toEqual([]);
});

test.concurrent(
  "known leaves out another repository of the host, and an address that only a fetched base has",
  async () => {
    await expectWarningHere(
      listing(inGit("base")),
      "does not name",
      fetching("known", { change: listing(`${git.url}/other/tool?ref=v1 # here`) }),
    );
    expect(git.asked().join()).not.toContain("other");
    await expectWarningHere(listing(`${inGit("nested")} # here`), "does not name", fetching("known"));
    expect(elsewhere.asked()).toEqual([]);
    await expectFindingsHere(listing(`${inGit("nested")} # here`), fetching("all"));
  },
);

test.concurrent.each([
  [/does not have it/, `${files.url}/v3/install.yaml`],
  [/64 MB/, `${files.url}/endless.yaml`],
  [/no manifest/, `${files.url}/board.json`],
  [/does not have it/, inGit("base", "v3")],
  [/cannot have a ref/, inGit("base", "--upload-pack=a")],
  [/no kustomization in that folder/, inGit("absent")],
  [/absent\.yaml is not a file/, inGit("broken")],
])("%s is an error on the entry", async (cause, entry) => {
  const { exit, problems, problemPlaces, here } = await judged(listing(`${entry} # here`), fetching("all"));
  expect({ exit, problems, problemPlaces }).toMatchObject({
    exit: 2,
    problems: [{ message: expect.stringMatching(cause) }],
    problemPlaces: here,
  });
});

test.concurrent("the local entries are judged although a remote one fails", async () => {
  const report = await judged(
    { ...listing(`${files.url}/v3/install.yaml`, "web.yaml"), "tool/web.yaml": web("nginx # here") },
    fetching("known"),
  );
  expect(report).toMatchObject({ exit: 2, places: report.here });
});
