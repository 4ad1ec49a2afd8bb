// Seeded objects of any built-in kind, from the tables of their types.
import fc from "fast-check";
import { sampleOf, TABLES } from "./samples.js";

const QUANTITIES = [
  1,
  0,
  0.5,
  2048,
  "100m",
  "1000m",
  "0.1",
  "1.234",
  "1.2345",
  "0.0001",
  "1.5Gi",
  "1024Mi",
  "0.5Ki",
  "8Mi",
  "3Gi",
  "1e3",
  "12e6",
  "1.5e1",
  "1000k",
  "007",
  "+1",
  " 2 ",
  "1500u",
];
const IMAGES = [
  "nginx",
  "nginx:1",
  "nginx:latest",
  "Nginx",
  "a.example:5000/b_c/d",
  "EXAMPLE/x",
  `x@sha256:${"0".repeat(64)}`,
  `x:latest@sha256:${"a".repeat(64)}`,
];
const SCALARS = {
  string: ["", "a", "b-c"],
  bool: [true, false],
  int32: [0, 1, 2, 80],
  int64: [0, 1, 1000],
  float64: [0, 1.5],
  intOrString: [0, 1, "", "http", "10%"],
  bytes: ["", "YQ==", "YW\nJj"],
  quantity: QUANTITIES,
  time: ["2030-01-01T00:00:00Z", "2030-01-01T02:00:00.5+02:00"],
  microTime: ["2030-01-01T00:00:00.000001Z"],
  any: [{ a: [1, null] }],
};
const WORDS = {
  image: IMAGES,
  reference: IMAGES,
  kind: ["User", "Group", "ServiceAccount", "a"],
  type: ["Container", "Pod", "a"],
};

/** Gives a function that picks an item, in the same order for the same seed. */
export function picker(seed) {
  const numbers = fc.sample(fc.noShrink(fc.noBias(fc.nat())), { seed, numRuns: 10_007 });
  let turn = 0;
  return (items) => items[(numbers[turn % numbers.length] + Math.floor(turn++ / numbers.length)) % items.length];
}

const some = (pick, make) => Array.from({ length: pick([0, 1, 1, 2]) }, (_none, index) => make(index));

export function valueOf(pick, field, key, depth) {
  const { type } = field;
  const inner = () => valueOf(pick, { ...field, type: type.slice(2) }, key, depth);
  if (type.startsWith("[]")) return some(pick, inner);
  if (type.startsWith("{}")) return Object.fromEntries(some(pick, (index) => [`k${index}`, inner()]));
  if (type === "resources")
    return Object.fromEntries(some(pick, () => [pick(["cpu", "memory", "hugepages-2Mi"]), pick(QUANTITIES)]));
  if (SCALARS[type]) return pick(field.enum ?? (type === "string" && WORDS[key] ? WORDS[key] : SCALARS[type]));
  const fields = fieldsOf(type.replace("?", ""));
  const odds = Array(Math.max(2, Math.ceil(fields.length / 8)))
    .fill(false)
    .fill(true, 0, 1);
  const chosen = fields.filter(
    ([name, each]) => name !== "status" && (each.required || each.always || (depth > 0 && pick(odds))),
  );
  return Object.fromEntries(
    chosen.map(([name, each]) => [
      name,
      !each.required && pick([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]) === 0 ? null : valueOf(pick, each, name, depth - 1),
    ]),
  );
}

/** These change how the sample is found again, or whether it has children at all. */
const LEFT_ALONE =
  /^(apiVersion|kind|name|namespace|generateName|status|managedFields|resourceVersion|uid|deletion.*|ownerReferences|replicas|parallelism|nodeName|timeZone)$/;

/** A cluster drops these unless a feature gate is on, which gatelint cannot know and so keeps them. */
const GATED =
  /^(stopSignal|schedulingGroup|configSource|preferredHolder|deprecatedTopology|preventPodSchedulingIfMissing|nodeAllocatableResourceMappings)$/;
const fieldsOf = (type) =>
  Object.entries(TABLES.types[type]).filter(
    ([key]) => !GATED.test(key) && `${type}.${key}` !== "coordination/v1.LeaseSpec.strategy",
  );

/** The value with one more field, or another value for one, somewhere inside. */
function varied(pick, value, type) {
  const fields = fieldsOf(type).filter(([key]) => !LEFT_ALONE.test(key));
  const inner = fields.filter(
    ([key, field]) => key !== "metadata" && [value[key]].flat()[0] && TABLES.types[field.type.replace("[]", "")],
  );
  if (inner.length > 0 && pick([true, true, false])) {
    const [key, field] = pick(inner);
    const vary = (each) => varied(pick, each, field.type.replace("[]", ""));
    return { ...value, [key]: Array.isArray(value[key]) ? value[key].map(vary) : vary(value[key]) };
  }
  const absent = fields.filter(([key]) => value[key] === undefined);
  if (absent.length === 0) return value;
  const [key, field] = pick(absent);
  return { ...value, [key]: valueOf(pick, field, key, 2) };
}

/** Valid samples with a few random fields added. A cluster takes about half of them. */
export function variationsOf(samples, seed, count) {
  const pick = picker(seed);
  return samples.flatMap(({ id, object }) =>
    Array.from({ length: count }, (_none, index) => {
      const { type } = TABLES.kinds[`${object.apiVersion} ${object.kind}`];
      const { metadata, ...rest } = [1, 2, 3].slice(index % 3).reduce((each) => varied(pick, each, type), object);
      // Objects without a namespace are told apart by their names, and the names of these kinds follow from their content.
      if (/^(APIService|CustomResourceDefinition|IPAddress)$/.test(object.kind)) return [];
      const variation = { ...rest, metadata: { ...metadata, name: `${metadata.name}-${index}` } };
      return [
        sampleOf(`${id}-${index}`, { why: `${object.kind}, variation ${index} of seed ${seed}`, object: variation }),
      ];
    }).flat(),
  );
}
