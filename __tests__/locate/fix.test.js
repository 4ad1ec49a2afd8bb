import fs from "node:fs";
import { policies } from "../support/cases.js";
import { deployment, pod, policy, widget } from "../support/manifests.js";
import { check, gatelint } from "../support/process.js";
import { Repository } from "../support/repository.js";

const forbid = (kind, condition) =>
  policy(kind, `violation contains {"msg": "no"} if { spec := input.review.object.spec; ${condition} }`);
const RULES = {
  "debug.yaml": forbid("Debug", "spec.debug"),
  "port.yaml": forbid("Port", "spec.ports[_].hostPort"),
  "caps.yaml": forbid("Caps", '"SYS_ADMIN" in spec.caps'),
  "env.yaml": forbid("Env", 'spec.env[_].name == "TRACE"'),
  "size.yaml": forbid("Size", "spec.size > 3"),
  "mode.yaml": forbid("Mode", 'spec.mode != "safe"'),
  "speed.yaml": forbid("Speed", 'not spec.speed in {"slow", "steady"}; spec.speed'),
  "zones.yaml": forbid("Zones", '"moon" in spec.zones'),
  "colour.yaml": forbid("Colour", 'not regex.match("[a-z]{9}", spec.colour); spec.colour'),
  "audit.yaml": policy(
    "Audit",
    'violation contains {"msg": "audit, or set skipAudit"} if input.review.object.spec.skipAudit == false',
  ),
  "pair.yaml": forbid("Pair", "spec.audit; spec.debug == false"),
};
const head = widget({ keep: 1 });

async function fixed(spec, encode = (text) => text) {
  const repository = new Repository({ ...RULES, "w.yaml": encode(head + spec) });
  const { exit } = await check(repository, ["--fix"]);
  return { exit, bytes: fs.readFileSync(repository.path("w.yaml")) };
}

test.concurrent.each([
  ["a boolean, keeping its comment", "  debug:   on # why\n", "  debug:   false # why\n"],
  ["a word, where only one passes", "  mode: fast\n", "  mode: safe\n"],
  ["a field", "  ports:\n  - port: 1\n    hostPort: 2\n", "  ports:\n  - port: 1\n"],
  ["the first field of an item", "  ports:\n    - hostPort: 2\n      port: 1\n", "  ports:\n    - port: 1\n"],
  ["a list item", "  caps:\n    - A\n    - SYS_ADMIN\n    - B\n", "  caps:\n    - A\n    - B\n"],
  ["an item in brackets", "  caps: [A, 'SYS_ADMIN'] # c\n", "  caps: [A] # c\n"],
  ["the only item, with its list", "  caps:\n    - SYS_ADMIN\n", ""],
  [
    "an item of several lines",
    "  env:\n  - name: TRACE\n    value: |\n      1\n  - name: B\n",
    "  env:\n  - name: B\n",
  ],
  [
    "two things on one line",
    "  ports: [{port: 1, hostPort: 2}]\n  debug: true\n  caps: [SYS_ADMIN, A]\n",
    "  ports: [{port: 1}]\n  debug: false\n  caps: [A]\n",
  ],
])("--fix mends %s", async (_name, before, after) => {
  const { exit, bytes } = await fixed(before);
  expect([exit, bytes.toString()]).toEqual([0, head + after]);
});

test.concurrent.each([
  ["a number would have to be chosen", "  size: 5\n"],
  ["a word would have to be chosen", "  speed: fast\n"],
  ["a list's only item may be all that narrows something", "  zones: [moon]\n"],
  ["it would only switch an opt-out on", "  skipAudit: false\n"],
  ["a value only fails a pattern", "  colour: Red\n"],
  ["the edit would break another rule", "  debug: true\n  audit: yes please\n"],
  ["the edit would reach another field through an alias", "  debug: &flag true\n  other: *flag\n"],
])("there is no fix when %s", async (_name, spec) => {
  const { exit, bytes } = await fixed(spec);
  expect([exit, bytes.toString()]).toEqual([1, head + spec]);
});

test("--fix keeps the encoding and the line endings", async () => {
  const asWindows = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  expect((await fixed("  debug: true\n", asWindows)).bytes).toEqual(asWindows(`${head}  debug: false\n`));
});

test("the JSON finding carries the edit, and an image is never removed", async () => {
  const files = {
    ...policies("no-privileged", "trusted-images"),
    "a.yaml": pod("a", { image: "nginx", securityContext: { privileged: true } }),
  };
  expect((await check(new Repository(files))).findings.map(({ fix }) => fix)).toEqual([
    undefined,
    {
      description: "Set privileged to false",
      startLine: 11,
      endLine: 11,
      lines: ["        privileged: false"],
      caution: expect.stringContaining("privileges"),
    },
  ]);
});

const demand = (kind, condition, message, options) =>
  policy(
    kind,
    `violation contains {"msg": "${message}"} if { some c in input.review.object.spec.containers; ${condition} }`,
    options,
  );
const HARDENING = {
  "a.yaml": demand("NonRoot", "not c.securityContext.runAsNonRoot", "set runAsNonRoot"),
  "b.yaml": demand("Drop", 'not "ALL" in object.get(c, ["securityContext", "capabilities", "drop"], [])', "drop ALL"),
  "c.yaml": demand("Pull", 'c.imagePullPolicy != "Always"', "always pull"),
};

test.concurrent.each([
  ["with their missing parents", "", "      securityContext:\n"],
  ["to an empty mapping", "      securityContext: {} # none\n", "securityContext: # none\n"],
  ["in braces", "      securityContext: {runAsUser: 5}\n", "capabilities: {drop: [ALL]}"],
  [
    "to a list that lacks an item",
    "      securityContext:\n        capabilities:\n          drop:\n          - KILL\n",
    "- KILL\n          - ALL\n",
  ],
  ["over a false", "      securityContext:\n        runAsNonRoot: false\n", "runAsNonRoot: true"],
])("missing fields are added %s, in one round and for good", async (_name, written, expected) => {
  const repository = new Repository({ ...HARDENING, "w.yaml": pod("w") + written });
  const { findings } = await check(repository);
  const ranges = [...new Map(findings.map(({ fix }) => [JSON.stringify(fix), fix])).values()];
  expect(
    ranges.filter((one) =>
      ranges.some((other) => other !== one && other.startLine <= one.endLine && one.startLine <= other.endLine),
    ),
  ).toEqual([]);
  expect(await check(repository, ["--fix"])).toMatchObject({
    exit: 0,
    problems: [],
    stderr: expect.stringMatching(/^Fixed 3 findings\.\n\nCaution: /),
  });
  const mended = repository.read("w.yaml");
  expect(mended).toContain(expected);
  expect([(await check(repository, ["--fix"])).stderr, repository.read("w.yaml")]).toEqual(["", mended]);
});

test("no fix is offered that the API server would refuse if it were committed alone", async () => {
  const escalation = demand(
    "Escalation",
    "not c.securityContext.allowPrivilegeEscalation == false",
    "set allowPrivilegeEscalation",
  );
  const files = {
    ...policies("no-privileged"),
    "e.yaml": escalation,
    "w.yaml": pod("w", { securityContext: { privileged: true } }),
  };
  const { findings } = await check(new Repository(files));
  expect(findings.map(({ fix }) => fix?.description)).toEqual([undefined, "Set privileged to false"]);
});

test.concurrent.each([
  [
    "a variable's source",
    "c.env[_].valueFrom.secretKeyRef",
    { env: [{ name: "A", valueFrom: { secretKeyRef: { name: "a", key: "b" } } }] },
  ],
  ["a probe", "c.livenessProbe.exec", { livenessProbe: { exec: { command: ["true"] } } }],
  [
    "a dropped capability",
    'c.securityContext.capabilities.drop[_] == "KILL"',
    { securityContext: { capabilities: { drop: ["KILL", "MKNOD"] } } },
  ],
  [
    "a variable with a wrong value",
    'c.env[_].value == "debug"',
    { env: [{ name: "LEVEL", value: "debug" }, { name: "B" }] },
  ],
])("%s is never removed", async (_name, condition, fields) => {
  const { findings } = await check(
    new Repository({ "p.yaml": demand("No", condition, "no"), "w.yaml": pod("w", fields) }),
  );
  expect(findings.map(({ fix }) => fix ?? "none")).toEqual(["none"]);
});

test("where a person must choose, the lines to add are shown with a gap, and --fix leaves them alone", async () => {
  const labels = policy(
    "Labels",
    `violation contains {"msg": sprintf("label %v", [l.key])} if {
      some l in input.parameters.labels
      not regex.match(l.allowedRegex, object.get(input.review.object, ["metadata", "labels", l.key], ""))
    }`,
    {
      parameters: { labels: [{ key: "owner", allowedRegex: "^team-[a-z]+$" }] },
      match: { kinds: [{ apiGroups: ["apps"], kinds: ["Deployment"] }] },
    },
  );
  const seccomp = demand(
    "Seccomp",
    'not object.get(c, ["securityContext", "seccompProfile", "type"], "") in {"RuntimeDefault", "Localhost"}',
    "seccomp",
  );
  const repository = new Repository({ "l.yaml": labels, "s.yaml": seccomp, "w.yaml": deployment("w") });
  const { exit, stdout } = await gatelint(repository, ["check", "--fix"]);
  expect([exit, repository.read("w.yaml")]).toEqual([1, deployment("w")]);
  expect(stdout).toContain("  add:\n    labels:\n      owner: <a value that matches ^team-[a-z]+$>\n");
  expect(stdout).toContain("      seccompProfile:\n        type: <Localhost or RuntimeDefault>\n");
});

test.each([
  [
    "YAML",
    "apiVersion: v1\nkind: List\nitems:\n- apiVersion: example.com/v1\n  kind: Widget\n  metadata: {name: a}\n  spec: {debug: true}\n- spec: {debug: true} # c\n  metadata: {name: b}\n  apiVersion: example.com/v1\n  kind: Widget\n",
  ],
  [
    "JSON",
    `{"apiVersion": "v1", "kind": "List", "items": [\n${["a", "b"].map((name) => `  {"apiVersion": "example.com/v1", "kind": "Widget", "metadata": {"name": "${name}"}, "spec": {"debug": true}}`).join(",\n")}\n]}\n`,
  ],
])("the items of a List in %s are fixed in place", async (_name, text) => {
  const repository = new Repository({ "debug.yaml": RULES["debug.yaml"], "w.yaml": text });
  await check(repository, ["--fix"]);
  expect(repository.read("w.yaml")).toBe(text.replaceAll("true", "false"));
});
