import fs from "node:fs";
import { policies } from "../support/cases.js";
import { pod, policy, widget } from "../support/manifests.js";
import { check } from "../support/process.js";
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
  ["a word would have to be chosen", "  mode: fast\n"],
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
    { description: "Set privileged to false", startLine: 11, endLine: 11, lines: ["        privileged: false"] },
  ]);
});
