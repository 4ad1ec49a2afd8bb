// Policies from a central place: an OCI artifact, a second checkout, or a dump of a cluster.
import { createTarGzip } from "nanotar";
import { parse, stringify } from "yaml";
import { policies } from "../support/cases.js";
import { Workflow } from "../support/github/workflow.js";
import { expectFindingsHere, judged, web } from "../support/gitops.js";
import { Repository, scratch } from "../support/repository.js";
import { BASIC, registryOf, serve } from "../support/servers.js";

const [POLICY] = Object.values(policies("trusted-images"));
const CONFTEST = 'package main\ndeny contains "no nginx" if input.spec.containers[_].image == "nginx"\n';
const named = (title, more) => ({ "org.opencontainers.image.title": title, ...more });
const folder = async (files) =>
  Buffer.from(await createTarGzip(Object.entries(files).map(([name, data]) => ({ name, data }))));

const routes = registryOf("team/policies", {
  "oras-file": [
    { mediaType: "application/vnd.oci.image.layer.v1.tar", bytes: POLICY, annotations: named("images.yaml") },
  ],
  "oras-folder": [
    {
      mediaType: "application/vnd.oci.image.layer.v1.tar+gzip",
      bytes: await folder({ "policy/images.yaml": POLICY }),
      annotations: named("policy", { "io.deis.oras.content.unpack": "true" }),
    },
  ],
  conftest: [
    {
      mediaType: "application/vnd.cncf.openpolicyagent.policy.layer.v1+rego",
      bytes: CONFTEST,
      annotations: named("policy/a.rego"),
    },
  ],
  flux: [
    {
      mediaType: "application/vnd.cncf.flux.content.v1.tar+gzip",
      bytes: await folder({ "kustomization.yaml": "resources: [images.yaml]\n", "images.yaml": POLICY }),
    },
  ],
  outside: [
    {
      mediaType: "application/vnd.cncf.flux.content.v1.tar+gzip",
      bytes: await folder({ "a/../../../a.yaml": POLICY }),
    },
  ],
});
const registry = await serve(routes);
const artifact = `oci://${registry.host}/team/policies`;
const change = { "web.yaml": web("nginx # here") };
const from = (address, more) => ({ rules: {}, args: ["--policies", address], ...more });

test.concurrent.each(["oras-file", "oras-folder", "conftest", "flux"])(
  "an artifact of %s is in force, and the report has its digest",
  async (tag) => {
    for (const options of [{ change }, {}]) {
      const report = await judged(options.change ? {} : change, from(`${artifact}:${tag}`, options));
      expect(report).toMatchObject({ exit: 1, places: report.here, problems: [] });
      expect(report.notes).toEqual([`The policies are from ${artifact}@${routes.digests[tag]}.`]);
    }
  },
);

test.concurrent("by digest, it is fetched once for all threads, and must have that digest", async () => {
  const server = await serve({ ...routes });
  const pinned = `oci://${server.host}/team/policies@${routes.digests["oras-file"]}`;
  const files = { ...change, "other.yaml": web("nginx:2 # here", "other") };
  await expectFindingsHere(files, { rules: {}, args: ["--policies", pinned, "--workers", "2"] });
  expect(server.asked()).toHaveLength(2);
  server.routes[`/v2/team/policies/manifests/${routes.digests["oras-file"]}`] =
    routes["/v2/team/policies/manifests/flux"];
  expect(await judged(files, from(pinned))).toMatchObject({ exit: 2, findings: [] });
});

test.concurrent(
  "a private one takes Docker's login to the registry's token service, and is an error without",
  async () => {
    const guarded = (request, response) => {
      const route = routes[request.url];
      if (request.headers.authorization !== "Bearer granted")
        response.writeHead(401, { "www-authenticate": `Bearer realm="${tokens.url}/token",service="own"` }).end();
      else if (typeof route === "function") route(request, response);
      else response.end(route);
    };
    const [tokens, { host }] = [
      await serve({ "/token": '{"token": "granted"}' }, { isPrivate: true }),
      await serve({ "*": guarded }),
    ];
    const login = new Repository({ "config.json": JSON.stringify({ auths: { [host]: { auth: BASIC.slice(6) } } }) });
    const address = `oci://${host}/team/policies:flux`;
    await expectFindingsHere(change, from(address, { env: { HOME: scratch(), DOCKER_CONFIG: login.directory } }));
    expect(await judged(change, from(address, { env: { HOME: scratch() } }))).toMatchObject({
      exit: 2,
      problems: [{ level: "error", message: expect.stringContaining("wants credentials") }],
    });
  },
);

test.concurrent.each([
  [":absent", /does not have it/],
  [":outside", /neither a named file nor a gzipped folder/],
  [":a b", /Write oci:\/\/HOST/],
])("the reference %s is an error", async (reference, cause) =>
  expect(await judged(change, from(artifact + reference))).toMatchObject({
    exit: 2,
    problems: [{ message: expect.stringMatching(cause) }],
  }),
);

test.concurrent("the configuration file cannot name one", async () => {
  const server = await serve(routes);
  const entry = `oci://${server.host}/team/policies:flux`;
  for (const keys of [`policies: ["${entry}"]`, `environments: [{name: a, paths: [.], policies: ["${entry}"]}]`])
    expect(await judged({ ...change, ".gatelint.yaml": `version: 1\n${keys}\n` })).toMatchObject({
      exit: 2,
      problems: [{ file: ".gatelint.yaml", line: 2, message: expect.stringContaining("reach the network") }],
    });
  expect(server.asked()).toEqual([]);
});

test.each(["pull_request", "pull_request_target"])("the Action takes one on %s", async (event) => {
  const workflow = new Workflow({ "README.md": "a" }, change);
  const { exit, report } = await workflow.run({ policies: `${artifact}:oras-folder` }, { event });
  expect({ exit, report }).toMatchObject({ exit: 1, report: { findings: [{ file: "web.yaml" }], problems: [] } });
  expect(workflow.threads).toHaveLength(1);
});

test.concurrent("a second checkout's policies are in force, beside the repository or in it", async () => {
  const central = new Repository().commit({ "policy/images.yaml": POLICY, "sample.yaml": web("nginx") });
  await expectFindingsHere({}, from(central.directory, { change }));
  const workflow = new Workflow({ "README.md": "a" }, change);
  const branch = workflow.testMerge();
  const workspace = workflow.checkOut(branch);
  workspace.git("clone", "-q", central.directory, "central");
  const { report } = await workflow.run({ policies: "central" }, { branch, workspace });
  expect(report).toMatchObject({ findings: [{ file: "web.yaml" }], problems: [] });
});

test.concurrent("what kubectl get prints of a cluster's policies is in force", async () => {
  const stored = (text) => {
    const { metadata, ...rest } = parse(text);
    const added = { uid: "1", resourceVersion: "7", generation: 1, creationTimestamp: "2025-01-01T00:00:00Z" };
    return {
      ...rest,
      metadata: { ...metadata, ...added },
      status: { byPod: [{ id: "gatekeeper-audit-0" }], totalViolations: 3 },
    };
  };
  const items = POLICY.split(/^---\n/m).map(stored);
  const dump = new Repository({
    "cluster.yaml": stringify({ apiVersion: "v1", items, kind: "List", metadata: { resourceVersion: "" } }),
  });
  await expectFindingsHere({}, from(dump.path("cluster.yaml"), { change }));
});
