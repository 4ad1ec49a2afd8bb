// scripts/gitops-fields.js makes the stored list from the controllers' CRDs.
import fs from "node:fs";
import { parse } from "yaml";
import { TABLES, unfollowedFields } from "../../src/gitops/fields/unfollowed.ts";
import { projectFile } from "../support/process.js";

const STORED = JSON.parse(fs.readFileSync(projectFile("__tests__/stored/gitops-fields.json"), "utf8"));

const covers = (entry, field) => `${field}.`.startsWith(`spec.${entry}.`);

test("each stored kind has a table, and no other has", () => {
  expect([...TABLES.keys()].sort()).toEqual(Object.keys(STORED).sort());
});

describe.each([...TABLES])("%s", (type, { followed, irrelevant, notFollowed }) => {
  const entries = [...followed, ...irrelevant, ...Object.keys(notFollowed)];
  const fields = Object.entries(STORED[type].fields).flatMap(([parent, names]) =>
    names.split(" ").map((name) => `${parent}.${name}`),
  );
  const listings = (field) => entries.filter((entry) => covers(entry, field)).length;

  test("has no field that is in no list", () => expect(fields.filter((each) => listings(each) === 0)).toEqual([]));

  test("has no field that is listed twice", () => expect(fields.filter((each) => listings(each) > 1)).toEqual([]));

  test("lists nothing that the CRD lacks", () => {
    expect(entries.filter((entry) => !fields.some((field) => covers(entry, field)))).toEqual([]);
  });
});

/** The fields that get a warning. */
function warned(kind, spec) {
  const [group] = [...TABLES.keys()].find((type) => type.endsWith(`/${kind}`)).split("/");
  const object = { apiVersion: `${group}/v1`, kind, metadata: { name: "a" }, spec: parse(spec) };
  const origin = { file: "a.yaml", place: () => ({ file: "a.yaml", line: 1 }) };
  return unfollowedFields({ resource: { object, origin }, siblings: [] }).map(({ message }) => message.split(" ")[2]);
}

const patching = (path) =>
  `kustomize: {patches: [{target: {kind: Kustomization}, patch: "[{op: add, path: ${path}, value: {}}]"}]}`;

test.each([
  ["Kustomization", "{path: a, interval: 1m, healthChecks: [{later: 1}], postBuild: {substitute: {any: a}}}", []],
  ["Kustomization", "{a: null, b: false, c: '', d: [], e: {}, patchesJson6902: []}", []],
  ["Kustomization", "{later: 0, images: [{name: a}, {tag: b}]}", ["later", "images[1].tag"]],
  ["Kustomization", "{constructor: a, sourceRef.name: b}", ["constructor", '["sourceRef.name"]']],
  ["HelmRelease", "{install: {crds: Create}, upgrade: {crds: CreateReplace}, postRenderStrategy: nohooks}", []],
  ["HelmRelease", "{upgrade: {crds: CreateReplace, preserveValues: true}}", ["upgrade.preserveValues"]],
  ["HelmRelease", "{postRenderStrategy: nohooks, postRenderers: [{kustomize: {}}]}", ["postRenderStrategy"]],
  ["FluxInstance", patching("/spec/decryption"), []],
  ["FluxInstance", patching("/spec/postBuild"), ["kustomize.patches"]],
  ["OCIRepository", "layerSelector: {mediaType: application/vnd.cncf.helm.chart.content.v1.tar+gzip}", []],
  ["Application", "sources: [{kustomize: {version: v4}}]", ["sources[0].kustomize.version"]],
  ["ApplicationSet", "{generators: [{later: {a: b}}], template: {spec: {later: a}}}", []],
  [
    "ApplicationSet",
    "generators: [{matrix: {generators: [{git: {file: a}, values: {a: b}}]}}]",
    ["generators[0].matrix.generators[0].git.file", "generators[0].matrix.generators[0].values"],
  ],
])("a %s with %s is warned of %j", (kind, spec, fields) => expect(warned(kind, spec)).toEqual(fields));
