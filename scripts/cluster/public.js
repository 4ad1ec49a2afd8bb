// Samples and policies from checkouts of public repositories.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { sampleOf, TABLES } from "../../__tests__/support/cluster/samples.js";
import { importSource } from "../import-source.js";
import { TOOLS_FOLDER } from "../tools.js";

// Public files use kubectl's leniencies, which gatelint's reader has and the yaml package lacks.
const { readManifests } = await importSource("src/sources/manifests.ts");
const objectsIn = (text) => readManifests("", { text }).resources.map(({ object }) => object);

const LONGEST = 100_000;
const BUILT_IN = new Set(Object.keys(TABLES.kinds).map((name) => name.split(" ")[1]));

const filesUnder = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .sort()
    .map((file) => path.join(folder, file))
    .filter((file) => /\.ya?ml$/.test(file) && fs.statSync(file, { throwIfNoEntry: false })?.isFile());

/** Plain manifests, and the charts that render with their own values and without a download. */
function objectsUnder(folder) {
  return filesUnder(folder).flatMap((file) => {
    if (path.basename(file) === "Chart.yaml")
      return objectsIn(
        spawnSync(path.join(TOOLS_FOLDER, "helm"), ["template", path.dirname(file)], {
          encoding: "utf8",
          maxBuffer: Infinity,
        }).stdout,
      ).map((object) => ({ object, file }));
    const text = fs.readFileSync(file, "utf8");
    return file.includes("/templates/") && text.includes("{{")
      ? []
      : objectsIn(text).map((object) => ({ object, file }));
  });
}

const accountOf = ({ kind, spec }) => {
  const pod = kind === "Pod" ? spec : (spec?.jobTemplate?.spec ?? spec)?.template?.spec;
  return pod?.serviceAccountName ?? pod?.serviceAccount;
};

/** Each distinct object of a built-in kind, or of a kind whose CRD is there too, with the CRDs that those need. */
export function publicSamples(folders) {
  const all = folders.flatMap(objectsUnder).filter(({ object }) => typeof object.metadata?.name === "string");
  const typeOf = ({ apiVersion, kind }) => `${apiVersion.split("/")[0]}/${kind}`;
  const definitions = new Map(
    all
      .map(({ object }) => object)
      .filter((each) => each.kind === "CustomResourceDefinition" && each.apiVersion.endsWith("/v1") && each.spec?.names)
      .map((each) => [
        `${each.spec.group}/${each.spec.names.kind}`,
        {
          ...each,
          metadata: { name: each.metadata.name, annotations: each.metadata.annotations },
          spec: { ...each.spec, conversion: undefined },
        },
      ]),
  );
  const isBuiltIn = ({ apiVersion, kind }) => BUILT_IN.has(kind) && !/\.(?!.*k8s\.io\/)/.test(apiVersion);
  const [seen, samples, needed] = [new Set(), [], new Set()];
  for (const { object, file } of all) {
    const definition = definitions.get(typeOf(object));
    if (!(definition ?? isBuiltIn(object)) || JSON.stringify(object).length > LONGEST) continue;
    const account = accountOf(object);
    const beside = /^[a-z\d]([-a-z\d.]*[a-z\d])?$/.test(account ?? "")
      ? [{ apiVersion: "v1", kind: "ServiceAccount", metadata: { name: account } }]
      : [];
    const sample = sampleOf(
      `s-p${samples.length}`,
      { why: `${file} ${object.kind}`, object, beside },
      definition && definition.spec.scope === "Cluster",
    );
    // The log tells objects without a namespace apart by their names alone.
    const key = sample.object.metadata.namespace ? JSON.stringify(object) : `${object.kind}/${object.metadata.name}`;
    if (seen.has(key)) continue;
    seen.add(key);
    samples.push(sample);
    if (definition) needed.add(definition);
  }
  return { samples, definitions: [...needed] };
}

/** The templates of a gatekeeper-library checkout that need no other object, each with its first constraint. */
export function libraryPolicies(checkout) {
  const files = filesUnder(path.join(checkout, "library"));
  const read = (file) => objectsIn(fs.readFileSync(file, "utf8"))[0];
  const pairs = files
    .filter((file) => path.basename(file) === "template.yaml")
    .flatMap((file) => {
      const template = read(file);
      if (/data\.inventory|external_data/.test(JSON.stringify(template))) return [];
      const constraint = read(
        files.find((each) => each.startsWith(path.dirname(file) + path.sep) && each.endsWith("constraint.yaml")),
      );
      const match = { ...constraint.spec.match, namespaces: undefined };
      // Nothing is denied, so that the controllers get to create their objects.
      return [
        [
          template,
          {
            ...constraint,
            metadata: { name: template.metadata.name },
            spec: { ...constraint.spec, match, enforcementAction: "dryrun" },
          },
        ],
      ];
    });
  return [...pairs.map(([template]) => template), ...pairs.map(([, constraint]) => constraint)];
}
