// Fields that clear a violation when they change, and are not its cause.
import { policy, yamlOf } from "../support/manifests.js";
import { check } from "../support/process.js";
import { Repository } from "../support/repository.js";

const probe = { tcpSocket: { port: 80 } };
const web = {
  name: "web",
  image: "docker.io/web:1",
  env: [
    { name: "MODE", value: "fast" },
    { name: "DB_PASSWORD", value: "hunter2" },
  ],
  ports: [{ name: "Http_1", containerPort: 80 }],
  resources: { requests: { cpu: "1", memory: "1Gi" }, limits: { cpu: "4", memory: "1Gi" } },
  securityContext: { privileged: true, runAsUser: 0 },
  volumeMounts: [{ name: "pages", mountPath: "/srv" }],
  readinessProbe: probe,
};
const app = (name) => ({
  apiVersion: "apps/v1",
  kind: "Deployment",
  metadata: { name, namespace: "shop", labels: { stage: "live", team: "Pay" }, annotations: { tier: "gold" } },
  spec: {
    replicas: 3,
    selector: { matchLabels: { app: "web" } },
    template: {
      metadata: { labels: { app: "web" } },
      spec: {
        serviceAccountName: "robot",
        containers: [{ name: "side", image: "corp.example/side:1", livenessProbe: probe }, web],
        volumes: [
          { name: "pages", emptyDir: {} },
          { name: "keys", secret: { secretName: "gone" } },
        ],
      },
    },
  },
});
const [POD, WEB] = ["spec.template.spec", "spec.template.spec.containers.1"];
const EACH = "some c in pod.containers";

// The rule's conditions, its message with what it prints, and the field to blame.
const REGO = [
  [
    "a label before a missing field",
    `o.metadata.labels.stage == "live"; ${EACH}; not c.livenessProbe`,
    '"%v is live and unwatched", [c.name]',
    WEB,
  ],
  [
    "a label after the cause",
    `${EACH}; c.securityContext.privileged; o.metadata.labels.stage == "live"`,
    '"%v is privileged", [c.name]',
    `${WEB}.securityContext.privileged`,
  ],
  [
    "a label before a number",
    'o.metadata.labels.stage == "live"; o.spec.replicas < 5',
    '"too few for the live stage", []',
    "spec.replicas",
  ],
  [
    "an annotation before a pattern",
    `o.metadata.annotations.tier == "gold"; ${EACH}; not regex.match("^corp[.]example/.+$", c.image)`,
    '"gold tier may not run %v", [c.image]',
    `${WEB}.image`,
  ],
  [
    "a threshold before a missing field",
    "o.spec.replicas > 1; not pod.affinity.podAntiAffinity",
    '"with %v replicas, spread the Pods", [o.spec.replicas]',
    POD,
  ],
  [
    "a threshold before a missing label",
    "o.spec.replicas > 2; not o.metadata.labels.owner",
    '"%v replicas need an owner", [o.spec.replicas]',
    "metadata.labels",
  ],
  [
    "an opt-out before the cause",
    `not o.metadata.annotations["corp/allow-root"]; ${EACH}; c.securityContext.runAsUser == 0`,
    '"%v runs as root; set corp/allow-root to permit it", [c.name]',
    `${WEB}.securityContext.runAsUser`,
  ],
  [
    "an opt-out after the cause",
    `${EACH}; c.securityContext.privileged; not o.metadata.annotations["corp/allow-privileged"] == "true"`,
    '"%v is privileged, without corp/allow-privileged", [c.name]',
    `${WEB}.securityContext.privileged`,
  ],
  [
    "an exempt name after the cause",
    `${EACH}; not c.livenessProbe; c.name != "istio-proxy"`,
    '"container %v is unwatched", [c.name]',
    WEB,
  ],
  [
    "an exempt namespace after the cause",
    'o.spec.replicas < 5; not o.metadata.namespace in {"dev", "test"}',
    '"too few in namespace %v", [o.metadata.namespace]',
    "spec.replicas",
  ],
  [
    "a parent that exists",
    `${EACH}; c.resources.limits; not c.resources.limits["ephemeral-storage"]`,
    '"%v may fill the disk", [c.name]',
    `${WEB}.resources.limits`,
  ],
  [
    "a list that has items",
    'count(pod.volumes) > 0; not regex.match("^[a-z]+$", o.metadata.labels.team)',
    '"%v is badly spelt", [o.metadata.labels.team]',
    "metadata.labels.team",
  ],
  [
    "the object's own name",
    'o.spec.template; not startswith(o.metadata.name, "corp-")',
    '"%v lacks the prefix", [o.metadata.name]',
    "metadata.name",
  ],
  [
    "a name that is too long",
    "count(o.metadata.name) > 1",
    '"the name %v is too long", [o.metadata.name]',
    "metadata.name",
  ],
  [
    "a port's name",
    `${EACH}; some p in c.ports; not regex.match("^(http|grpc)(-.+)?$", p.name)`,
    '"port %v of %v has no protocol prefix", [p.name, c.name]',
    `${WEB}.ports.0.name`,
  ],
  [
    "a variable's name",
    `${EACH}; some e in c.env; contains(e.name, "PASSWORD"); e.value`,
    '"%v has %v in plain text", [c.name, e.name]',
    /env\.1\.(name|value)$/,
  ],
  [
    "a neighbour that is printed",
    `${EACH}; not c.livenessProbe`,
    '"%v (%v) on %v replicas is unwatched", [c.name, c.image, o.spec.replicas]',
    WEB,
  ],
  [
    "a neighbour in a ratio",
    `${EACH}; to_number(c.resources.limits.cpu) > 2 * to_number(c.resources.requests.cpu)`,
    '"%v: %v", [c.name, c.resources]',
    /(limits|requests)\.cpu$/,
  ],
  [
    "an account that the inventory lacks",
    "not data.inventory.namespace[o.metadata.namespace].v1.ServiceAccount[pod.serviceAccountName]",
    '"%v has no identity", [o.metadata.name]',
    `${POD}.serviceAccountName`,
  ],
  [
    "a Secret that it lacks",
    "some v in pod.volumes; n := v.secret.secretName; not data.inventory.namespace[o.metadata.namespace].v1.Secret[n]",
    '"%v not found", [n]',
    `${POD}.volumes.1.secret.secretName`,
  ],
  [
    "a selector that nothing has",
    "count([p | p := data.inventory.namespace[o.metadata.namespace][_].PodDisruptionBudget[_]; p.spec.selector.matchLabels == o.spec.template.metadata.labels]) == 0",
    '"%v has no budget", [o.metadata.name]',
    /^spec\.template\.metadata\.labels/,
  ],
];
const CEL = [
  ["the kind itself", "object.kind != 'Deployment'", "not here", "kind"],
  [
    "a label",
    "object.metadata.labels.stage != 'live' || object.spec.replicas >= 5",
    "live needs five",
    "spec.replicas",
  ],
  [
    "a threshold",
    "object.spec.replicas < 2 || has(object.spec.template.spec.topologySpreadConstraints)",
    "spread several replicas",
    POD,
  ],
  [
    "a parent",
    "object.spec.template.spec.containers.all(c, !has(c.securityContext) || !has(c.securityContext.runAsUser) || c.securityContext.runAsUser > 0)",
    "no root",
    `${WEB}.securityContext.runAsUser`,
  ],
  [
    "two missing fields",
    "object.spec.template.spec.containers.all(c, has(c.startupProbe) && has(c.lifecycle))",
    "incomplete",
    `${POD}.containers.0`,
  ],
  ["a name", "object.metadata.name.startsWith('corp-')", "follow the convention", "metadata.name"],
];
const other = (apiVersion, kind, rest) => ({
  apiVersion,
  kind,
  metadata: { name: "other", namespace: "shop" },
  ...rest,
});

const CASES = [
  ...REGO.map(([name, conditions, message, path]) => [
    `Rego: ${name}`,
    `violation contains {"msg": msg} if { o := input.review.object; pod := o.spec.template.spec; ${conditions}; msg := sprintf(${message}) }`,
    path,
  ]),
  ...CEL.map(([name, expression, message, path]) => [`CEL: ${name}`, { validations: [{ expression, message }] }, path]),
];

let findings;
beforeAll(async () => {
  const match = (index) => ({ name: `w${index}`, kinds: [{ apiGroups: ["apps"], kinds: ["Deployment"] }] });
  const files = CASES.flatMap(([, code], index) => [
    [`p${index}.yaml`, policy(`P${index}`, code, { match: match(index) })],
    [`w${index}.yaml`, yamlOf(app(`w${index}`))],
  ]);
  const inventory = yamlOf(
    other("v1", "ServiceAccount"),
    other("v1", "Secret"),
    other("policy/v1", "PodDisruptionBudget", { spec: { selector: { matchLabels: { app: "other" } } } }),
  );
  ({ findings } = await check(new Repository({ ...Object.fromEntries(files), "inventory.yaml": inventory })));
});

const findingsOf = (index) => findings.filter(({ file }) => file === `w${index}.yaml`);

test.each(CASES.map(([name, , path], index) => [name, index, path]))("%s", (_name, index, path) => {
  expect(findingsOf(index).map(({ fieldPath }) => fieldPath.join("."))).toEqual([
    path instanceof RegExp ? expect.stringMatching(path) : path,
  ]);
});

test("of two fields that are compared, the finding names the other", () => {
  const [{ note, fix }] = findingsOf(CASES.findIndex(([name]) => name.includes("in a ratio")));
  expect([note, fix]).toEqual([
    expect.stringMatching(/together with (limits|requests)\.cpu, on line \d+\.$/),
    undefined,
  ]);
});
