// Comparisons on other projects' policies, read from checkouts that are kept outside this repository.
import fs from "node:fs";
import path from "node:path";
import { parseAllDocuments } from "yaml";
import { pod, yamlOf } from "../../__tests__/support/manifests.js";
import { filesIn } from "../../__tests__/support/repository.js";
import { compareCreated, compareFindings, compareSuites } from "./compare.js";
import { ECHO_GENERATED } from "./mutation.js";

const isClusterWide = ({ kind }) =>
  /^(Cluster|Namespace$|StorageClass|PodSecurityPolicy|FlowSchema|PriorityLevel|CSIStorage)/.test(kind) &&
  kind !== "CSIStorageCapacity";

const objectsIn = (text) =>
  parseAllDocuments(text, { version: "1.1", uniqueKeys: false }).map((document) => document.toJS());

/** gatelint does this itself, as kubectl would; gator does not. */
function inNamespace(object) {
  const hasNone = object.apiVersion.includes(".gatekeeper.sh/") || isClusterWide(object);
  return {
    ...object,
    metadata: { ...object.metadata, namespace: hasNone ? undefined : (object.metadata?.namespace ?? "default") },
  };
}

function withNamespaces([name, text]) {
  const isPlain = /\.ya?ml$/.test(name) && parseAllDocuments(text).every(({ errors }) => errors.length === 0);
  const objects = isPlain ? objectsIn(text).filter(Boolean) : [];
  return [
    name,
    objects.length > 0 && objects.every((each) => each.apiVersion && each.kind)
      ? yamlOf(...objects.map(inNamespace))
      : text,
  ];
}

// Where the Namespace is not given, gator denies; gatelint warns that it cannot decide.
const withoutUndecided = (finding) => (finding.includes("but missing Namespace") ? [] : finding);

/** Every constraint of the library against every sample, each under a name of its own and in a namespace. */
function crossProduct(files) {
  const objects = Object.entries(files)
    .filter(([name]) => name.includes("/samples/"))
    .flatMap(([, text]) => objectsIn(text))
    .filter((object) => object?.metadata?.name && object.kind !== "Kustomization")
    .map((object, index) =>
      inNamespace({
        ...object,
        metadata: { ...object.metadata, name: `${object.metadata.name.slice(0, 55)}-${index}` },
      }),
    );
  const templates = Object.entries(files).filter(([name]) => name.endsWith("/template.yaml"));
  return { ...Object.fromEntries(templates), "samples.yaml": yamlOf(...objects) };
}

function libraryChecks(checkout) {
  const files = filesIn(path.join(checkout, "library"));
  return ["cel", "rego"].flatMap((engine) => [
    [`library Suites, ${engine} preferred`, "cases", () => compareSuites(files, { engine })],
    [
      `library constraints on all samples, ${engine} preferred`,
      "findings",
      () => compareFindings(crossProduct(files), { engine }),
    ],
  ]);
}

function gatekeeperChecks(checkout) {
  const folder = (name) => path.join(checkout, "test/gator", name);
  const subfolders = (name) =>
    fs.readdirSync(folder(name)).map((each) => [each, filesIn(path.join(folder(name), each))]);
  const prefixed = (prefix, files) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`${prefix}/${name}`, text]));
  const total = async (runs) => {
    const results = [];
    for (const [name, files] of runs) {
      const result = await compareFindings(Object.fromEntries(Object.entries(files).map(withNamespaces)), {
        mayRefuse: true,
        normalise: withoutUndecided,
      });
      results.push({ ...result, differences: result.differences.map((each) => `${name}: ${each}`) });
    }
    return {
      compared: results.reduce((count, each) => count + each.compared, 0),
      differences: results.flatMap((each) => each.differences),
    };
  };
  const policies = filesIn(folder("test/fixtures/policies/default"));
  const manifests = subfolders("test/fixtures/manifests").flatMap(([group, files]) =>
    Object.entries(files).map(([name, text]) => [
      `${group}/${name}`,
      { [name]: text, ...(text.includes("ConstraintTemplate") ? {} : prefixed("policies", policies)) },
    ]),
  );
  const expansions = subfolders("expand/fixtures").map(([name, files]) => [
    name,
    {
      "echo.yaml": ECHO_GENERATED,
      ...Object.fromEntries(Object.entries(files).filter(([file]) => file.startsWith("input"))),
    },
  ]);
  return [
    ["Gatekeeper's verify fixtures", "cases", () => compareSuites(filesIn(folder("verify")))],
    ["Gatekeeper's test fixtures", "findings", () => total(manifests)],
    ["Gatekeeper's expand fixtures", "findings", () => total(expansions)],
  ];
}

function konstraintChecks(checkout) {
  const files = filesIn(path.join(checkout, "examples"));
  const sources = Object.fromEntries(Object.entries(files).filter(([name]) => name.endsWith(".rego")));
  const manifests = { "pod.yaml": pod("web", { image: "nginx:latest", securityContext: { privileged: true } }) };
  return [
    [
      "Konstraint's examples, as committed there",
      "findings",
      () => compareCreated({ ...files, ...manifests }, ".", "--check"),
    ],
    ["Konstraint's examples, created anew", "findings", () => compareCreated({ ...sources, ...manifests }, ".")],
  ];
}

export function checksFor(checkout) {
  if (fs.existsSync(path.join(checkout, "examples/lib/core.rego"))) return konstraintChecks(checkout);
  if (fs.existsSync(path.join(checkout, "test/gator"))) return gatekeeperChecks(checkout);
  if (fs.existsSync(path.join(checkout, "library/general"))) return libraryChecks(checkout);
  throw new Error(`${checkout} is no checkout of gatekeeper, gatekeeper-library or konstraint.`);
}
