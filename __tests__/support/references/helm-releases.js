import { chartShowing, inBase64, samplesOf, SET_PATHS, SET_TEXTS, valuesFrom, yamlOf } from "./sample.js";

const ODD_TEXTS = [
  "",
  "# nothing\n",
  "a: yes\nb: 010\n",
  "a: 1\n---\nb: 2\n",
  "- a\n",
  "a: [\n",
  "a: &x {b: 1}\nc: *x\n",
];

function referenceFrom(dice, name) {
  const { pick, oneIn, some } = dice;
  const kind = pick("ConfigMap", "Secret");
  const reference = { kind, name, ...some(3, { valuesKey: "own", targetPath: pick(...SET_PATHS), optional: true }) };
  if (reference.targetPath && oneIn(4)) reference.literal = true;
  const whole = oneIn(6) ? pick(...ODD_TEXTS) : yamlOf(valuesFrom(dice));
  const key = oneIn(20) ? "other" : (reference.valuesKey ?? "values.yaml");
  const data = { [key]: reference.targetPath ? pick(...SET_TEXTS) : whole };
  const metadata = { name, namespace: dice.name };
  return { reference, object: { apiVersion: "v1", kind, metadata, data: kind === "Secret" ? inBase64(data) : data } };
}

export const helmReleases = samplesOf("release", 100, (dice) => {
  const { name, times, some } = dice;
  const references = times(1, 3, (index) => referenceFrom(dice, `values-${index}`));
  // Releases of chartutil differ on whether a targetPath beats later layers, so it comes last and meets no inline value.
  const pathOf = ({ reference }) => reference.targetPath?.split(".")[0];
  references.sort((a, b) => Boolean(pathOf(a)) - Boolean(pathOf(b)));
  const values = valuesFrom(dice);
  for (const each of references) delete values[pathOf(each)];
  const spec = {
    chart: { spec: { chart: `./${name}/chart`, sourceRef: { kind: "GitRepository", name: "flux-system" } } },
    valuesFrom: references.map(({ reference }) => reference),
    ...some(2, { values }),
  };
  return {
    applier: {
      apiVersion: "helm.toolkit.fluxcd.io/v2",
      kind: "HelmRelease",
      metadata: { name, namespace: name },
      spec,
    },
    objects: references.map(({ object }) => object),
    files: chartShowing({ values: "<toJson .Values>" }),
  };
});
