// A sample is one applier and its files, in a folder of its own, so that one run of gatelint can check them all.
import { createHash } from "node:crypto";
import { stringify } from "yaml";

export const yamlOf = (...values) =>
  values.map((value) => stringify(value, { version: "1.1", aliasDuplicateObjects: false, lineWidth: 0 })).join("---\n");

export const configMap = (name, data, metadata) => ({
  apiVersion: "v1",
  kind: "ConfigMap",
  metadata: { name, ...metadata },
  data,
});

export const inBase64 = (data) => Object.fromEntries(Object.entries(data).map(([key, text]) => [key, btoa(text)]));

/** Choices that depend on the name alone. The recordings must outlast an upgrade of any library. */
function diceFor(name) {
  let count = 0;
  const below = (limit) => createHash("sha256").update(`${name} ${count++}`).digest().readUInt32BE() % limit;
  const pick = (...choices) => choices[below(choices.length)];
  const oneIn = (odds) => below(odds) === 0;
  const times = (least, most, make) =>
    Array.from({ length: least + below(most - least + 1) }, (_each, index) => make(index));
  const some = (odds, fields) => Object.fromEntries(Object.entries(fields).filter(() => oneIn(odds)));
  return { pick, oneIn, times, some };
}

export const samplesOf = (prefix, count, make) =>
  Array.from({ length: count }, (_each, seed) => {
    const name = `${prefix}-${seed}`;
    const { applier, objects = [], files } = make({ name, seed, ...diceFor(name) });
    const all = Object.entries({ ...files, "applier.yaml": yamlOf(applier, ...objects) });
    return { name, applier, objects, files: Object.fromEntries(all.map(([file, text]) => [`${name}/${file}`, text])) };
  });

/** With few keys, so that layers meet. */
export function valuesFrom(dice, depth = 2) {
  const value = () =>
    depth > 1 && dice.oneIn(2)
      ? valuesFrom(dice, depth - 1)
      : dice.pick("text", "", "007", "true", 0, 3, 1.5, 12345678, true, false, [], ["p", "q"], [{ a: 1 }], {});
  return Object.fromEntries(dice.times(1, 3, () => [dice.pick("a", "b", "c"), value()]));
}

export const SET_PATHS = ["a", "b", "d", "d.e", "a.b", "c.c", "list[0]", "list[1].name", "dotted\\.key"];

export const SET_TEXTS = [
  ...["text", "two words", "3", "007", "-4", "1.5", "12345678", "1e3", "true", "False", "null", ""],
  ...["a,b", "a\\,b", "a,f=g", "{p,q}", "{1,true}", "a=b", "'3'", '"a,b"', "a\\b", "[1]", "line\n"],
];

/** A chart whose one object shows what it was given. */
export const chartShowing = (data) => ({
  "chart/Chart.yaml": "apiVersion: v2\nname: web\nversion: 1.0.0\n",
  "chart/templates/shown.yaml": yamlOf(configMap("shown", data)).replace(/"?<(.+)>"?/g, "{{ $1 | quote }}"),
});
