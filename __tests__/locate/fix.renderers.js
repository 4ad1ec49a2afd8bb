import path from "node:path";
import { policies } from "../support/cases.js";
import { kustomization } from "../support/gitops.js";
import { deployment, policy } from "../support/manifests.js";
import { check, projectFile } from "../support/process.js";
import { Repository } from "../support/repository.js";

process.env.PATH = [projectFile(".tools"), process.env.PATH].join(path.delimiter);

const privileged = deployment("web", { securityContext: { privileged: true } });
const nonRoot = policy(
  "NonRoot",
  'violation contains {"msg": "set runAsNonRoot"} if { some c in input.review.object.spec.containers; not c.securityContext.runAsNonRoot }',
);
const base = (text) => ({ "base/kustomization.yaml": "resources: [web.yaml]\n", "base/web.yaml": text });
const chart = (values, more = "") => ({
  "chart/Chart.yaml": "apiVersion: v2\nname: web\nversion: 1.0.0\n",
  "chart/values.yaml": values,
  "chart/templates/web.yaml": `${deployment("web")}          securityContext: {{ toJson .Values.securityContext }}\n${more}`,
});
const PATCH = "- op: add\n  path: /spec/template/spec/containers/0/securityContext/privileged\n  value: true\n";
const inline = `patches:\n- target: {kind: Deployment}\n  patch: |\n${PATCH.replace(/^(?=.)/gm, "    ")}`;
const harmless = deployment("web", { securityContext: { runAsUser: 5 } });

test.concurrent.each([
  [
    "a patch",
    {
      ...base(harmless),
      "prod/kustomization.yaml": "resources: [../base]\npatches: [{path: p.yaml}]\n",
      "prod/p.yaml": privileged,
    },
    "prod/p.yaml",
    "privileged: false",
  ],
  [
    "an inline patch",
    { ...base(harmless), "prod/kustomization.yaml": `resources: [../base]\n${inline}` },
    "prod/kustomization.yaml",
    "value: false",
  ],
  [
    "a Flux Kustomization's patch",
    { ...base(harmless), "clusters/web.yaml": kustomization("web", "./base", inline) },
    "clusters/web.yaml",
    "value: false",
  ],
  [
    "a base that lacks a field",
    { ...base(harmless), "prod/kustomization.yaml": "resources: [../base]\nnamePrefix: p-\n", "n.yaml": nonRoot },
    "base/web.yaml",
    "runAsNonRoot: true",
  ],
  [
    "values that lack a field",
    { ...chart("securityContext:\n  runAsUser: 5\n"), "n.yaml": nonRoot },
    "chart/values.yaml",
    "  runAsNonRoot: true\n  runAsUser: 5",
  ],
])("--fix mends %s", async (_name, files, file, text) => {
  const repository = new Repository({ ...policies("no-privileged"), ...files });
  const { exit, problems } = await check(repository, ["--fix"]);
  expect([exit, problems.filter(({ level }) => level === "error")]).toEqual([0, []]);
  expect(repository.read(file)).toContain(text);
});

test.concurrent.each([
  [
    "switches something else as well",
    chart("securityContext:\n  privileged: true\n", "      hostPID: {{ .Values.securityContext.privileged }}\n"),
  ],
  [
    "makes another overlay fail",
    {
      ...base(privileged),
      "dev/kustomization.yaml": "resources: [../base]\n",
      "prod/kustomization.yaml": `resources: [../base]\n${inline.replace("op: add", "op: test")}`,
    },
  ],
])("there is no fix for a line that %s", async (_name, files) => {
  const { findings } = await check(new Repository({ ...policies("no-privileged"), ...files }));
  expect(findings.map(({ fix }) => fix ?? "none")).toEqual(["none"]);
});
