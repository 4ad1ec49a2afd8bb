import { policies } from "../support/cases.js";
import { object, pod, policy } from "../support/manifests.js";
import { check } from "../support/process.js";
import { Repository } from "../support/repository.js";

const HOMES = ["gatekeeper-system", "kube-system", "lab", "shop"];
const namespace = (name, labels) => object("v1", "Namespace", name, {}, { labels });
const files = {
  ...policies("no-privileged"),
  ...Object.fromEntries(
    HOMES.map((home) => [`${home}.yaml`, pod("a", { securityContext: { privileged: true } }).replace("shop", home)]),
  ),
};
const judged = async (more, args) => {
  const { findings, problems } = await check(new Repository({ ...files, ...more }), args);
  return [findings.map(({ resource }) => resource.namespace).join(" "), ...problems.map(({ message }) => message)];
};

const webhook = (settings, home = "gatekeeper-system") =>
  object("admissionregistration.k8s.io/v1", "ValidatingWebhookConfiguration", "gatekeeper", {
    webhooks: [
      {
        name: "validation.gatekeeper.sh",
        sideEffects: "None",
        admissionReviewVersions: ["v1"],
        clientConfig: { service: { name: "a", namespace: home } },
        ...settings,
      },
    ],
  });
const excluding = (name) => [{ excludedNamespaces: [name], processes: ["*"] }];
const config = (home) =>
  object(
    "config.gatekeeper.sh/v1alpha1",
    "Config",
    "config",
    { spec: { match: excluding("lab") } },
    { namespace: home },
  );
const operator = (spec) => object("operator.gatekeeper.sh/v1alpha1", "Gatekeeper", "gatekeeper", { spec });
const rule = (resources) => ({ rules: [{ apiGroups: ["*"], apiVersions: ["*"], operations: ["CREATE"], resources }] });
const optIn = { namespaceSelector: { matchLabels: { guarded: "yes" } } };

test.concurrent.each([
  ["by default, all but Gatekeeper's own namespace", {}, ["kube-system lab shop"]],
  ["a webhook with no selector", { "w.yaml": webhook(rule(["*"])) }, [HOMES.join(" ")]],
  ["a webhook for other resources", { "w.yaml": webhook(rule(["services"])) }, [""]],
  ["a webhook's object selector", { "w.yaml": webhook({ objectSelector: { matchLabels: { a: "b" } } }) }, [""]],
  [
    "a webhook that namespaces opt in to",
    {
      "w.yaml": webhook(optIn),
      "n.yaml": [namespace("shop", { guarded: "yes" }), namespace("kube-system"), namespace("gatekeeper-system")].join(
        "---\n",
      ),
    },
    ["lab shop", expect.stringMatching(/"lab" is not in the repository.*was taken to select it/)],
  ],
  [
    "a Config where Gatekeeper does not run",
    { "c.yaml": config("default") },
    ["kube-system lab shop", expect.stringContaining("in its own namespace")],
  ],
  [
    "a Config where the webhook says that it runs",
    { "c.yaml": config("guard"), "w.yaml": webhook({}, "guard") },
    ["gatekeeper-system kube-system shop"],
  ],
  [
    "the operator's exclusions and its own",
    { "o.yaml": operator({ config: { matches: excluding("lab") } }) },
    ["shop"],
  ],
  [
    "the operator without its own",
    { "o.yaml": operator({ config: { disableDefaultMatches: true } }) },
    ["kube-system lab shop"],
  ],
  [
    "the operator beside a Config",
    { "o.yaml": operator({}), "c.yaml": config("openshift-gatekeeper-system") },
    ["kube-system shop"],
  ],
  [
    "the operator's selector",
    {
      "o.yaml": operator({ webhook: { namespaceSelector: { matchLabels: { "kubernetes.io/metadata.name": "lab" } } } }),
    },
    ["lab"],
  ],
])("%s", async (_title, more, expected) => {
  expect(await judged(more)).toEqual(expected);
});

test("--as-written knows no webhook", async () => {
  expect(await judged({ "w.yaml": webhook(rule(["services"])) }, ["--as-written"])).toEqual([HOMES.join(" ")]);
});

test("a webhook configuration is never sent to a webhook", async () => {
  const all = { "p.yaml": policy("Refuse", 'violation contains {"msg": "no"}'), "w.yaml": webhook({}) };
  expect((await check(new Repository(all))).findings).toEqual([]);
});

test.each([
  [
    "the ignore label",
    { "n.yaml": namespace("shop", { "admission.gatekeeper.sh/ignore": "a" }) },
    "out of Gatekeeper's reach",
  ],
  ["a narrower webhook", { "w.yaml": webhook(rule(["services"])) }, "loosens the constraint no-privileged"],
])("a change that exempts itself with %s is warned of", async (_title, more, message) => {
  const repository = new Repository().commit({ ...policies("no-privileged"), "n.yaml": namespace("shop") }).branch();
  expect(
    await check(repository.commit({ "shop.yaml": files["shop.yaml"], ...more }), ["--base", "main"]),
  ).toMatchObject({
    findings: [],
    problems: [{ level: "warning", message: expect.stringContaining(message) }],
  });
});
