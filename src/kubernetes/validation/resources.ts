import { asObject, asText, type Json, type JsonObject } from "../../model/json.ts";
import { amountsOf, totalOf } from "../pod.ts";
import { NANO, quantityOf } from "../quantity.ts";
import { type Check, type Complain, under } from "./faults.ts";
import { checkAbsent, checkForms, checkKeys, DNS_LABEL, eachIn, type Form, QUALIFIED_NAME, repeats } from "./rules.ts";

const BOUNDS = ["requests", "limits"] as const;
const HUGE_PAGES = "hugepages-";

const RESOURCE_NAME: Form = {
  fits: (name) =>
    name.includes("/") ? QUALIFIED_NAME.fits(name) : /^(cpu|memory|ephemeral-storage|hugepages-.+)$/.test(name),
  remedy: "cpu, memory, ephemeral-storage, hugepages-SIZE, or a name with a domain",
};

const isExtended = (name: string) => name.includes("/") && !name.includes("kubernetes.io/");

export function isMore(one: Json | undefined, other: Json | undefined): boolean {
  const [amount, most] = [quantityOf(one), quantityOf(other)];
  return amount !== undefined && most !== undefined && amount.nanos > most.nanos;
}

function faultOfAmount(name: string, amount: Json | undefined): string | undefined {
  const nanos = quantityOf(amount)?.nanos ?? 0n;
  if (nanos < 0n) return "is negative. Use 0 or more.";
  if (isExtended(name) && nanos % NANO !== 0n) return "cannot be shared. Use a whole number.";
  const page = name.startsWith(HUGE_PAGES) && quantityOf(name.slice(HUGE_PAGES.length))?.nanos;
  // A part of a byte counts as a byte.
  if (page && (((nanos + NANO - 1n) / NANO) * NANO) % page !== 0n)
    return `is not a whole number of pages. Use a multiple of ${name.slice(HUGE_PAGES.length)}.`;
  return undefined;
}

export function checkAmounts(amounts: Json | undefined, complain: Complain): void {
  checkKeys(amounts, RESOURCE_NAME, [], complain);
  for (const [name, amount] of Object.entries(asObject(amounts))) {
    const fault = faultOfAmount(name, amount);
    if (fault) complain([name], fault);
  }
}

/** `names` are all that a container, a Pod or its overhead asks for. */
export function checkHugePages(names: string[], complain: Complain): void {
  if (names.some((name) => name.startsWith(HUGE_PAGES)) && !names.includes("cpu") && !names.includes("memory"))
    complain([], "has huge pages, but neither cpu nor memory. Add one of them.");
}

export const resourceNamesOf = (holder: JsonObject): string[] =>
  BOUNDS.flatMap((bound) => Object.keys(amountsOf(holder, bound)));

/** The resources of a whole Pod, after they have been given their defaults. */
export function checkPodResources(spec: JsonObject, complainOfSpec: Complain): void {
  if (!spec.resources) return;
  const complain = under(complainOfSpec, "resources");
  checkAbsent(asObject(spec.resources), ["claims"], "is only for a container", complain);
  checkHugePages(resourceNamesOf(spec), complain);
  for (const bound of BOUNDS) {
    const needed = totalOf(spec, bound);
    for (const [name, amount] of Object.entries(amountsOf(spec, bound))) {
      if (RESOURCE_NAME.fits(name) && !/^(cpu$|memory$|hugepages-)/.test(name))
        complain([bound, name], "cannot be set for a whole Pod. Move it to a container.");
      else if ((bound === "requests" || name.startsWith(HUGE_PAGES)) && isMore(needed[name], amount))
        complain([bound, name], `is less than the ${asText(needed[name])} of the containers together. Raise it.`);
    }
  }
  const limits = amountsOf(spec, "limits");
  eachIn(spec, "containers", complainOfSpec, (each, complainOfIt) => {
    for (const name of ["cpu", "memory"])
      if (isMore(amountsOf(each, "limits")[name], limits[name]))
        complainOfIt(["resources", "limits", name], `is more than the Pod's ${asText(limits[name])}. Lower it.`);
  });
}

const requirements: Check = (value, complain) => {
  const [requests, limits] = [asObject(value.requests), asObject(value.limits)];
  for (const bound of BOUNDS) checkAmounts(value[bound], under(complain, bound));
  for (const [name, request] of Object.entries(requests)) {
    if (faultOfAmount(name, request) ?? faultOfAmount(name, limits[name])) continue;
    const isExclusive = name.startsWith(HUGE_PAGES) || isExtended(name);
    if (isMore(request, limits[name]))
      complain(["requests", name], `is more than the limit of ${asText(limits[name])}. Lower it, or raise the limit.`);
    else if (isExclusive && (limits[name] === undefined || isMore(limits[name], request)))
      complain(["requests", name], "needs a limit of the same amount. Give it one.");
  }
  const isRepeated = repeats();
  eachIn(value, "claims", complain, (claim, complainOfIt) => {
    checkForms(claim, { request: DNS_LABEL }, complainOfIt);
    if (claim.name && isRepeated(claim.name, claim.request)) complainOfIt([], "is there twice. Keep one.");
  });
};

export const RESOURCE_CHECKS: Record<string, Check> = {
  "core/v1.ResourceRequirements": requirements,
  "node/v1.Overhead": ({ podFixed }, complain) => checkAmounts(podFixed, under(complain, "podFixed")),
};
