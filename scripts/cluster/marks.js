// Kubernetes' schema calls fields required, or gives them an enum, that its API server does not hold to that.
import { TABLES } from "../../__tests__/support/cluster/samples.js";
import { importSource } from "../import-source.js";

const { isEnforced } = await importSource("src/kubernetes/validation/unenforced.ts");

const PLAIN = { string: "a", bool: true, bytes: "YQ==", quantity: "1", resources: { cpu: "1" }, any: {} };
const TIMES = { time: "2030-01-01T00:00:00Z", microTime: "2030-01-01T00:00:00.000000Z" };

function wrapped(type, inner) {
  if (type.startsWith("[]")) return [wrapped(type.slice(2), inner)];
  return type.startsWith("{}") ? { a: wrapped(type.slice(2), inner) } : inner(type);
}

const plausible = (field) =>
  wrapped(field.type, (type) =>
    TABLES.types[type] ? least(type) : (field.enum?.find(Boolean) ?? PLAIN[type] ?? TIMES[type] ?? 1),
  );

const least = (type) =>
  Object.fromEntries(
    Object.entries(TABLES.types[type])
      .filter(([, field]) => field.required)
      .map(([key, field]) => [key, plausible(field)]),
  );

/** The object with `edit` applied to a value of the type at the end of the steps. */
function rebuilt(value, type, steps, edit) {
  const own = value ?? least(type);
  if (steps.length === 0) return edit(own);
  const [key, ...rest] = steps;
  const fieldType = TABLES.types[type][key].type;
  const existing = fieldType.startsWith("{}") ? undefined : [own[key]].flat()[0];
  // A volume's second source is not looked at.
  return { ...own, hostPath: undefined, [key]: wrapped(fieldType, (inner) => rebuilt(existing, inner, rest, edit)) };
}

/** Each struct, with the shortest way to it from one of the objects. */
function waysToTypes(objects) {
  const ways = new Map();
  const queue = objects.map((object) => ({
    object,
    type: TABLES.kinds[`${object.apiVersion} ${object.kind}`].type,
    steps: [],
  }));
  for (const each of queue) {
    if (ways.has(each.type)) continue;
    ways.set(each.type, each);
    for (const [key, field] of Object.entries(TABLES.types[each.type])) {
      const type = field.type.replace(/^(\[\]|\{\})+/, "");
      if (TABLES.types[type] && key !== "status") queue.push({ ...each, type, steps: [...each.steps, key] });
    }
  }
  return ways;
}

/** Breaks each mark that gatelint warns of, starting from valid objects, and lists those that the cluster lets pass. */
export async function unenforcedMarks(client, objects) {
  const [unenforced, counts] = [[], { tried: 0 }];
  for (const [type, { object, steps }] of waysToTypes(objects)) {
    const root = TABLES.kinds[`${object.apiVersion} ${object.kind}`].type;
    const causesWith = async (key, value) => {
      const variant = rebuilt(object, root, steps, (own) => ({ ...own, [key]: value ?? undefined }));
      const { ok, body } = await client.create(variant, { dryRun: true });
      return ok ? [] : (body.details?.causes ?? [body]).map(({ field, message }) => `${field} ${message}`);
    };
    for (const [key, field] of Object.entries(TABLES.types[type])) {
      const broken = { required: null, enum: wrapped(field.type, () => "Bogus") };
      for (const mark of Object.keys(broken).filter((each) => field[each] && isEnforced(each, type, key))) {
        counts.tried++;
        const before = await causesWith(key, plausible(field));
        const isNew = (cause) =>
          !before.includes(cause) || cause.replace(/\[\d+\]/g, "").startsWith([...steps, key, ""].join("."));
        if (!(await causesWith(key, broken[mark])).some(isNew)) unenforced.push(`${mark} ${type}.${key}`);
      }
    }
  }
  return { ...counts, unenforced };
}
