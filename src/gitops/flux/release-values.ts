// A HelmRelease's values, as helm-controller puts them together: whole references, then inline values, then targetPaths.
import { valueAt } from "../../model/field-path.ts";
import { asObjects, asText, isCollection, isObject } from "../../model/json.ts";
import type { ProblemError } from "../../model/problem.ts";
import { ENCRYPTED, type Origin } from "../../model/resource.ts";
import { mergedValues, setting, type Values, valuesInText } from "../../sources/helm/values.ts";
import { originUnder } from "../../sources/steps.ts";
import { type Applier, type Context, fault, homeOf, specOf } from "../applier.ts";
import { entriesOf } from "../entries.ts";

interface KnownValues {
  layers: Values[];
  /** The last object whose values only the cluster has, and the first layer that it cannot override. */
  hidden?: string;
  settledFrom: number;
  unknowns: string[];
}

export function valuesOf(context: Context, applier: Applier): KnownValues {
  const { valuesFrom, values } = specOf(applier);
  const { origin, unknowns = [] } = applier.resource;
  const known: KnownValues = { layers: [], settledFrom: 0, unknowns: [...unknowns] };
  const targeted: { layer: Values; refuse: (why: string) => ProblemError }[] = [];
  for (const [index, { kind, name, valuesKey, targetPath, literal, optional }] of asObjects(valuesFrom).entries()) {
    const reference = {
      kind: kind === "Secret" ? kind : "ConfigMap",
      name: asText(name) ?? "",
      namespace: homeOf(applier),
    };
    const [holder, key] = [context.find(reference, applier), asText(valuesKey) ?? "values.yaml"];
    const entry = holder && entriesOf(holder).get(key);
    known.unknowns.push(...(holder?.unknowns ?? []), ...(entry?.text?.includes(ENCRYPTED) ? [ENCRYPTED] : []));
    if (holder && !entry && !optional)
      throw fault(
        applier,
        ["valuesFrom", index],
        `${reference.kind} ${reference.name} has no key ${key}. Correct valuesKey.`,
      );
    if (!entry && (optional || holder)) continue;
    const refuse = (why: string) =>
      fault(
        applier,
        ["valuesFrom", index],
        `Flux refuses the key ${key} of ${reference.kind} ${reference.name}, since ${why}`,
      );
    const target = asText(targetPath);
    if (target !== undefined) {
      const placeholder = `\${${reference.name}/${key}}`;
      if (entry?.text === undefined) known.unknowns.push(placeholder);
      const text = entry?.text ?? placeholder;
      const written = entry?.origin ?? originUnder(origin, "spec", "valuesFrom", index);
      const layers = literal ? [setting("--set-file", target, text, written)] : assignments(target, text, written);
      if (!layers) throw refuse("it has a comma and is for a targetPath. Put a backslash before the comma.");
      for (const layer of layers) targeted.push({ layer, refuse });
    } else if (entry?.text !== undefined) {
      const [first] = valuesInText(entry.text, entry.origin);
      if (first && first.value !== null && !isObject(first.value))
        throw refuse("it is no mapping. Write its values under keys.");
      if (first) known.layers.push(first);
    } else Object.assign(known, { hidden: `${reference.kind} ${reference.name}`, settledFrom: known.layers.length });
  }
  if (values) known.layers.push({ value: values, origin: originUnder(origin, "spec", "values") });
  for (const { layer, refuse } of targeted) {
    const [earlier, path = []] = [mergedValues(known.layers), layer.setAt];
    const parents = path.slice(1).map((_step, depth) => valueAt(earlier, path.slice(0, depth + 1)) ?? {});
    if (!parents.every(isCollection))
      throw refuse("its targetPath leads through a value that is no mapping. Correct the path.");
    known.layers.push(layer);
  }
  return known;
}

/** The controller reads `PATH=TEXT` as Helm reads `--set`, where a comma starts another assignment. None if that fails. */
function assignments(target: string, text: string, written: Origin): Values[] | undefined {
  const quoted = /^(["'])([^]*)\1$/.exec(text)?.[2];
  const [option, value] = quoted === undefined ? (["--set", text] as const) : (["--set-string", quoted] as const);
  const [own = "", ...more] = /^\{[^]*\}$/.test(value) ? [value] : value.split(/(?<!\\),(?!$)/);
  if (more.some((each) => !each.includes("="))) return undefined;
  const pairs = more.map((each) => each.split(/=(.*)/s));
  return [[target, own], ...pairs].map(([name = "", each = ""]) => setting(option, name, each, written));
}
