// The bounds of a LimitRange, which the API server holds new Pods and all claims to.
import type { FieldPath } from "../model/field-path.ts";
import { asObject, asObjects, asText, type JsonObject } from "../model/json.ts";
import { type KubeObject, nameOf } from "../model/resource.ts";
import type { SchemaFault } from "../model/schema-faults.ts";
import { amountsOf, type Bound, totalOf } from "./pod.ts";
import { NANO, quantityOf } from "./quantity.ts";

/** What one entry of a LimitRange measures: a container, a whole Pod or a claim. */
interface Subject extends Record<Bound, JsonObject> {
  /** Where a fault of one amount goes, and the words that lead from that field to the amount. */
  about: (bound: Bound, name: string) => [path: FieldPath, lead: string];
}

const holder = (value: JsonObject, path: FieldPath): Subject => ({
  requests: amountsOf(value, "requests"),
  limits: amountsOf(value, "limits"),
  about: (bound, name) => [[...path, "resources", bound, name], ""],
});

function subjectsOf({ kind, spec: written }: KubeObject, type?: string): Subject[] {
  const spec = asObject(written);
  if (kind === "PersistentVolumeClaim") return type === kind ? [holder(spec, ["spec"])] : [];
  if (type === "Container")
    return ["containers", "initContainers"].flatMap((list) =>
      asObjects(spec[list]).map((each, index) => holder(each, ["spec", list, index])),
    );
  const total = (bound: Bound) => ({ ...totalOf(spec, bound), ...amountsOf(spec, bound) });
  const about: Subject["about"] = (bound, name) => [["spec", "containers"], `have ${bound}.${name}, whose sum `];
  return type === "Pod" ? [{ requests: total("requests"), limits: total("limits"), about }] : [];
}

export const boundFaults = (object: KubeObject, range: KubeObject): SchemaFault[] =>
  asObjects(asObject(range.spec).limits).flatMap((item) =>
    subjectsOf(object, asText(item.type)).flatMap((subject) => faultsOf(subject, item, nameOf(range))),
  );

function faultsOf(subject: Subject, item: JsonObject, range: string): SchemaFault[] {
  const amount = (bound: Bound, name: string) => quantityOf(subject[bound][name])?.nanos;
  const fault = (bound: Bound, name: string, wanted: string): SchemaFault => {
    const [[path, lead], given] = [subject.about(bound, name), asText(subject[bound][name])];
    const remedy = given === undefined ? "Add it." : "Change it, or the LimitRange.";
    return {
      path,
      complaint: `${lead}is ${given ?? "missing"}, but the LimitRange ${range} wants ${wanted}. ${remedy}`,
    };
  };
  const each = (key: string, check: (name: string, bound: bigint, text?: string) => SchemaFault | undefined) =>
    Object.entries(asObject(item[key])).flatMap(
      ([name, value]) => check(name, quantityOf(value)?.nanos ?? 0n, asText(value)) ?? [],
    );
  /** The first of the bounds must be there. */
  const outside = (bounds: Bound[], name: string, wanted: string, isOutside: (value: bigint) => boolean) => {
    const broken = bounds.find((bound, index) => {
      const value = amount(bound, name);
      return value === undefined ? index === 0 : isOutside(value);
    });
    return broken && fault(broken, name, wanted);
  };
  const isClaim = item.type === "PersistentVolumeClaim";
  return [
    ...each("min", (name, least, text) =>
      outside(["requests", "limits"], name, `at least ${text}`, (own) => own < least),
    ),
    ...each("max", (name, most, text) =>
      outside(isClaim ? ["requests"] : ["limits", "requests"], name, `at most ${text}`, (own) => own > most),
    ),
    ...each(isClaim ? "" : "maxLimitRequestRatio", (name, ratio, text) => {
      const [request, wanted] = [amount("requests", name), `a limit of at most ${text} times the request`];
      if (!request) return fault("requests", name, wanted);
      return outside(["limits"], name, wanted, (limit) => limit === 0n || limit * NANO > ratio * request);
    }),
  ];
}
