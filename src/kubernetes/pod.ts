import { asObject, asObjects, type JsonObject } from "../model/json.ts";
import { formatQuantity, type Quantity, quantityOf } from "./quantity.ts";

export const containersOf = (spec: JsonObject): JsonObject[] => [
  ...asObjects(spec.containers),
  ...asObjects(spec.initContainers),
];

export type Bound = "requests" | "limits";

export const amountsOf = (holder: JsonObject, bound: Bound): JsonObject => asObject(asObject(holder.resources)[bound]);

type Amounts = Map<string, Pick<Quantity, "nanos" | "format">>;

function sumOf(containers: JsonObject[], bound: Bound): Amounts {
  const total: Amounts = new Map();
  for (const [name, value] of containers.flatMap((each) => Object.entries(amountsOf(each, bound)))) {
    const [sum, amount] = [total.get(name), quantityOf(value)];
    if (amount) total.set(name, sum?.nanos ? { ...sum, nanos: sum.nanos + amount.nanos } : amount);
  }
  return total;
}

/** The most that the containers need at one time: an init container runs beside the sidecars before it. */
export function totalOf(spec: JsonObject, bound: Bound): JsonObject {
  const init = asObjects(spec.initContainers);
  const sidecarsIn = (containers: JsonObject[]) => containers.filter(({ restartPolicy }) => restartPolicy === "Always");
  const most = sumOf([...asObjects(spec.containers), ...sidecarsIn(init)], bound);
  for (const [index, each] of init.entries()) {
    for (const [name, amount] of sumOf([each, ...sidecarsIn(init.slice(0, index))], bound))
      if (!most.has(name) || amount.nanos > (most.get(name)?.nanos ?? 0n)) most.set(name, amount);
  }
  return Object.fromEntries([...most].map(([name, amount]) => [name, formatQuantity(amount)]));
}

export function qosClassOf(spec: JsonObject): string {
  const holders = spec.resources ? [spec] : containersOf(spec);
  const amounts = (bound: Bound, name: string) =>
    holders.map((each) => quantityOf(amountsOf(each, bound)[name])?.nanos ?? 0n);
  const total = (list: bigint[]) => list.reduce((sum, each) => sum + each, 0n);
  const resources = ["cpu", "memory"].map((name) => ({
    requests: amounts("requests", name),
    limits: amounts("limits", name),
  }));
  if (resources.every(({ requests, limits }) => total(requests) + total(limits) === 0n)) return "BestEffort";
  const isGuaranteed = resources.every(
    ({ requests, limits }) => !limits.includes(0n) && total(requests) === total(limits),
  );
  return isGuaranteed ? "Guaranteed" : "Burstable";
}
