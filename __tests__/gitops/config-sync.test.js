import { ADDRESS, delivered, object, web } from "../support/gitops.js";

const sync = (kind, spec, namespace) =>
  object("configsync.gke.io/v1beta1", kind)("sync", `git: {repo: ${ADDRESS}, dir: config}\n${spec}`, namespace);
const namespace = (name, labels = "{}") =>
  `apiVersion: v1\nkind: Namespace\nmetadata: {name: ${name}, labels: ${labels}}\n`;
const pods = (objects) =>
  objects
    .filter(({ kind }) => kind === "Pod")
    .map(({ metadata }) => `${metadata.namespace}/${metadata.name}`)
    .sort();

test("a RepoSync applies its folder in its own namespace, with its marks", async () => {
  expect(await delivered({ "sync.yaml": sync("RepoSync", "", "shop"), "config/deep/web.yaml": web() })).toMatchObject([
    {
      metadata: {
        namespace: "shop",
        labels: { "app.kubernetes.io/managed-by": "configmanagement.gke.io" },
        annotations: { "configsync.gke.io/manager": "shop_sync" },
      },
    },
  ]);
});

test("a hierarchy hands objects down to the namespaces that they select", async () => {
  const objects = await delivered({
    "sync.yaml": sync("RootSync", "", "config-management-system"),
    "config/system/repo.yaml": object("configmanagement.gke.io/v1", "Repo")("repo", "version: 1.0.0"),
    "config/namespaces/all.yaml": web("x", "all"),
    "config/namespaces/selector.yaml": object("configmanagement.gke.io/v1", "NamespaceSelector")(
      "gold",
      "selector: {matchLabels: {tier: gold}}",
    ),
    "config/namespaces/some.yaml": web("x", "some, annotations: {configmanagement.gke.io/namespace-selector: gold}"),
    "config/namespaces/eu/a/namespace.yaml": namespace("a", "{tier: gold}"),
    "config/namespaces/b/namespace.yaml": namespace("b"),
    "config/namespaces/b/own.yaml": web("x", "own"),
  });
  expect(pods(objects)).toEqual(["a/all", "a/some", "b/all", "b/own"]);
});
