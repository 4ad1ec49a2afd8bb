// A seeded value is planted in each place where a Secret's value can be written. No output and no cache may have it.
import fs from "node:fs";
import path from "node:path";
import { picker } from "../support/cluster/generated.js";
import { Workflow } from "../support/github/workflow.js";
import { kustomization, localRelease, web } from "../support/gitops.js";
import { object, policy, yamlOf } from "../support/manifests.js";
import { gatelint, projectFile } from "../support/process.js";
import { scratch } from "../support/repository.js";

const env = { PATH: projectFile(".tools") + path.delimiter + process.env.PATH };
const base64 = (text) => Buffer.from(text).toString("base64");
const secret = (fields, namespace = "shop") => object("v1", "Secret", "db", fields, { namespace });

/** It repeats all that it is shown, as a careless policy might. */
const TELLING = policy(
  "Telling",
  `violation contains {"msg": sprintf("%v", [shown]), "details": shown} if {
    shown := object.filter(input.review.object, ["data", "spec"])
  }
  violation contains {"msg": sprintf("image %v", [box.image])} if {
    some box in input.review.object.spec.containers
    not startswith(box.image, "registry.example.com/")
  }`,
  { match: { kinds: [{ apiGroups: [""], kinds: ["Pod", "Secret"] }] } },
);

const chartWith = (template) => ({
  "chart/Chart.yaml": "apiVersion: v2\nname: web\nversion: 1.0.0\n",
  "chart/templates/a.yaml": template,
});
const showing = chartWith(
  web("nginx\n    args: [{{ .Values.password | quote }}, {{ .Values.password | b64enc | quote }}]"),
);
const atPath = localRelease("valuesFrom: [{kind: Secret, name: db, valuesKey: password, targetPath: password}]");
const asFile = localRelease("valuesFrom: [{kind: Secret, name: db}]");
const generating = (fields, more = "") => ({
  "app/kustomization.yaml": `namespace: shop\nsecretGenerator: [{name: db, options: {disableNameSuffixHash: true}, ${fields}}]\n${more}`,
});
const substituting = (value) => ({
  "flux/a.yaml": kustomization("apps", "./apps", "postBuild: {substituteFrom: [{kind: Secret, name: db}]}"),
  "flux/db.yaml": secret({ stringData: { PASSWORD: value } }, "flux-system"),
});
const copying =
  "replacements: [{source: {kind: Secret, fieldPath: data.password}, targets: [{select: {kind: Pod}, fieldPaths: [spec.containers.0.image]}]}]\n";

const PLACES = {
  data: (value) => ({ "a.yaml": secret({ data: { password: base64(value) } }) }),
  stringData: (value) => ({ "a.yaml": secret({ stringData: { password: value } }) }),
  "data that is no base64": (value) => ({ "a.yaml": secret({ data: { password: `${value}!` } }) }),
  "a List": (value) => ({
    "a.yaml": yamlOf({
      apiVersion: "v1",
      kind: "List",
      items: [{ apiVersion: "v1", kind: "Secret", metadata: { name: "a" }, stringData: { a: value } }],
    }),
  }),
  "a Secret that does not parse": (value) => ({ "a.yaml": `${secret({})}stringData:\n  a: "${value}" ${value}: [\n` }),
  "a generator's literal": (value) => generating(`literals: [${JSON.stringify(`password=${value}`)}]`),
  "a literal beside a malformed one": (value) => generating(`literals: [${JSON.stringify(`password=${value}`)}, user]`),
  "a literal without its key": (value) => generating(`literals: [${JSON.stringify(value)}]`),
  "a generator's file": (value) => ({ ...generating("files: [password=a.txt]"), "app/a.txt": value }),
  "a generator's env file": (value) => ({ ...generating("envs: [a.env]"), "app/a.env": `password=${value}\n` }),
  "an env file that has its key twice": (value) => ({
    ...generating("envs: [a.env]"),
    "app/a.env": `a=${value}\na=${value}\n`,
  }),
  "a patch that does not apply": (value) =>
    generating(
      "literals: [a=b]",
      yamlOf({
        patches: [{ target: { kind: "Secret" }, patch: JSON.stringify([{ op: "test", path: "/none/a", value }]) }],
      }),
    ),
  "a patch that is malformed": (value) =>
    generating(
      "literals: [a=b]",
      yamlOf({ patches: [{ patch: yamlOf({ kind: "Secret", stringData: { a: value } }) }] }),
    ),
  "a replacement's source": (value) => ({
    "app/kustomization.yaml": `resources: [db.yaml, web.yaml]\n${copying}`,
    "app/db.yaml": object(
      "v1",
      "Secret",
      "db",
      { data: { password: base64(value) } },
      { annotations: { "config.kubernetes.io/local-config": "true" } },
    ),
    "app/web.yaml": web(),
  }),
  "a chart's Secret": (value) => ({
    ...chartWith(secret({ stringData: { a: "{{ .Values.password }}" } }).replace(/"(\{\{.*)\}\}"/, "$1| quote }}")),
    "chart/values.yaml": yamlOf({ password: value }),
  }),
  "valuesFrom with a targetPath": (value) => ({
    ...showing,
    "a.yaml": secret({ data: { password: base64(value) } }) + atPath,
  }),
  "valuesFrom as a file": (value) => ({
    ...showing,
    "a.yaml": secret({ stringData: { "values.yaml": yamlOf({ password: value }) } }) + asFile,
  }),
  "a generated file of values": (value) => ({
    ...chartWith(web("{{ .Values.password | quote }}")),
    ...generating("files: [values.yaml]", "resources: [release.yaml]\n"),
    "app/release.yaml": asFile,
    "app/values.yaml": yamlOf({ password: value }),
  }),
  "values that a chart refuses": (value) => ({
    ...chartWith('{{ fail (print "bad " .Values.password) }}'),
    "a.yaml": secret({ stringData: { password: value } }) + atPath,
  }),
  "values that the API server refuses": (value) => ({
    ...chartWith(web("nginx\n    imagePullPolicy: {{ .Values.password | quote }}")),
    "a.yaml": secret({ stringData: { password: value } }) + atPath,
  }),
  "values that go through a post-renderer": (value) => ({
    ...showing,
    "a.yaml": `${secret({ stringData: { password: value } })}${atPath}  postRenderers: [{kustomize: {images: [{name: a, newTag: b}]}}]\n`,
  }),
  substituteFrom: (value) => ({ ...substituting(value), "apps/a.yaml": web("a${PASSWORD}") }),
  "substituteFrom into a release's values": (value) => ({
    ...substituting(value),
    ...showing,
    "apps/a.yaml": localRelease("values:\n  password: ${PASSWORD}"),
  }),
};

const SEEDS = Array.from({ length: Number(process.env.GATELINT_SEEDS ?? 1) }, (_none, index) => index + 1);

describe.each(SEEDS)("seed %i", (seed) => {
  const pick = picker(seed);
  const word = () => Array.from({ length: 12 }, () => pick([..."abcdefghijkmnpqrstuvwxyzABCDEFGH23456789"])).join("");
  const planted = Object.keys(PLACES).map((place) => [place, [word(), word()], pick(["-", " ", "/", "+", "&"])]);

  test.concurrent.each(planted)("a value in %s", async (place, words, between) => {
    const value = words.join(between);
    const [files, cache] = [PLACES[place](value), scratch()];
    const workflow = new Workflow({ "policy/telling.yaml": TELLING }, files);
    const { report, log, summary, workspace } = await workflow.run({ "cache-dir": cache }, { env });
    expect(report.findings.length + report.problems.length).toBeGreaterThan(0);
    const explained = await gatelint(
      workspace,
      ["explain", Object.keys(files).at(-1), "--format", "json", "--cache-dir", cache],
      { env },
    );
    const cached = fs.readdirSync(cache, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
    const outputs = {
      report: JSON.stringify(report),
      log,
      summary,
      comments: JSON.stringify([workflow.pull.comments, workflow.pull.issueComments]),
      explained: explained.stdout,
      cache: cached.map((each) => fs.readFileSync(path.join(each.parentPath, each.name), "latin1")).join(),
    };
    const hasIt = (text) => [...words, base64(value).slice(0, 16)].some((each) => text.includes(each));
    expect(Object.keys(outputs).filter((name) => hasIt(outputs[name]))).toEqual([]);
  });
});
