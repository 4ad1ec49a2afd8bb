// Chart repositories do not commit their dependencies. A chart's own templates can mostly be rendered without them.
import path from "node:path";
import type { Files } from "../../files/archives.ts";
import type { Tree } from "../../files/tree.ts";
import { remember } from "../../model/collections.ts";
import { sha256 } from "../../model/digest.ts";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { asList, asObject, asText, isObject, type JsonObject, merged, sizeOf } from "../../model/json.ts";
import { ignoringFailure, type Problem } from "../../model/problem.ts";
import type { Place } from "../../model/resource.ts";
import { documentsOf } from "../../yaml/documents.ts";
import { type Fetcher, isRefusal, notFetched, type Refusal, type RemoteChart } from "../remote.ts";
import { mapOverlapping } from "../render/overlap.ts";
import { type Chart, readChart } from "./chart.ts";
import { mergedValues, type Values, valuesIn } from "./values.ts";

/** A dependency that is switched on, and is not in the repository. */
export interface MissingDependency extends RemoteChart {
  name: string;
  /** The folder of the chart that depends on it. */
  owner: string;
  /** The chart's own templates read values that only the dependency has. */
  isRead: boolean;
  /** On the line that names it. `isNeeded` says that the chart cannot be rendered without it. */
  problem(isNeeded: boolean): Problem;
}

/** The repository is a name that Helm or Argo CD has been given, and no address. */
export const isAlias = (address: string): boolean => /^(@|alias:)/.test(address);

const NOT_FETCHING: Refusal = {
  kind: "withheld",
  reason: "Set fetch to known to download it, or run helm dependency build first.",
};

/** Empty charts that stand in for the missing dependencies, by their file. Helm refuses a chart that lacks one. */
export const standInsFor = ({ folder, remoteDependencies }: Chart): [file: string, text: string][] =>
  remoteDependencies
    .filter(({ name }) => /^\w[\w.-]*$/.test(name))
    .map(({ name }) => [
      path.posix.join(folder, "charts", name, "Chart.yaml"),
      JSON.stringify({ apiVersion: "v2", name, version: "0.0.0" }),
    ]);

export const lacksAny = (chart: Chart): boolean =>
  chart.remoteDependencies.length > 0 || chart.subcharts.some((each) => lacksAny(each.chart));

/**
 * The chart with the archives of the dependencies that could be fetched, and those that are still missing. Its
 * subcharts' count too. `defaults` stand in place of the chart's values.yaml.
 */
export function withDependencies(
  tree: Tree,
  chart: Chart,
  { values, defaults, fetcher }: { values: Values[]; defaults?: Values[]; fetcher?: Fetcher },
): { tree: Tree; chart: Chart; missing: MissingDependency[] } {
  const wanted = lacksAny(chart) ? missingIn(tree, chart, mergedValues(values), defaults) : [];
  const results = mapOverlapping(
    wanted,
    ({ address, name, version }) => fetcher?.chart({ address, name, version }) ?? NOT_FETCHING,
  );
  const archives: Files = new Map();
  const missing = wanted.flatMap((each, index): MissingDependency[] => {
    const result = results[index] ?? NOT_FETCHING;
    if (isRefusal(result)) return [{ ...each, problem: (isNeeded) => each.refused(isNeeded, result) }];
    archives.set(path.posix.join(each.owner, "charts", `${each.name}-${sha256(result).slice(0, 12)}.tgz`), result);
    return [];
  });
  if (archives.size === 0) return { tree, chart, missing };
  const whole = remember(
    remember(withArchives, tree, () => new Map<string, Tree>()),
    [...archives.keys()].join(),
    () => tree.with(archives),
  );
  return { tree: whole, chart: readChart(whole, chart.folder), missing };
}

const withArchives = new WeakMap<Tree, Map<string, Tree>>();

type Wanted = Omit<MissingDependency, "problem"> & { refused(isNeeded: boolean, refusal: Refusal): Problem };

const listIn = (tree: Tree, { folder }: Chart) =>
  ["Chart.yaml", "requirements.yaml"]
    .flatMap((name) => documentsOf(tree, path.posix.join(folder, name), []))
    .find(({ value }) => asObject(value).dependencies);

/** The version of the dependency that the chart knows by that name. */
export function placeOfDependency(tree: Tree, chart: Chart, key: string): Place | undefined {
  const document = listIn(tree, chart);
  const entries = asList(asObject(document?.value).dependencies).map(asObject);
  const index = entries.findIndex(({ alias, name }) => (alias ?? name) === key);
  return index < 0 ? undefined : document?.origin().place(["dependencies", index, "version"]);
}

function missingIn(tree: Tree, chart: Chart, given: JsonObject, defaults?: Values[]): Wanted[] {
  const inside = (name: string) => path.posix.join(chart.folder, name);
  const own = defaults ?? ignoringFailure(() => valuesIn(tree, inside("values.yaml"))) ?? [];
  const values = asObject(merged(mergedValues(own), given));
  const document = listIn(tree, chart);
  if (!document) return [];
  const templates = chart.files.filter((file) => file.startsWith(inside("templates/"))).map((file) => tree.skim(file));
  return asList(asObject(document.value).dependencies).flatMap((entry, index) => {
    const dependency = asObject(entry);
    const key = asText(dependency.alias ?? dependency.name) ?? "";
    if (!isSwitchedOn(dependency, values)) return [];
    const subchart = chart.subcharts.find(({ name }) => name === key)?.chart;
    if (subchart) return missingIn(tree, subchart, asObject(values[key]));
    const remote = chart.remoteDependencies.find((each) => each.index === index);
    if (!remote) return [];
    // A mapping would be merged with the dependency's own.
    const isOpen = (at: FieldPath) => valueAt(values, at) === undefined || isObject(valueAt(values, at));
    const isRead =
      sizeOf(dependency["import-values"]) > 0 ||
      templates.some((text) => /\.Subcharts\b/.test(text) || valuesRead(text, key).some(isOpen));
    const refused = (isNeeded: boolean, refusal: Refusal) => {
      const loss = isNeeded
        ? ". The chart's templates need it, so none of them was checked."
        : ". Its objects were not checked.";
      const wording = { subject: `The dependency ${remote.name}`, loss, cause: `dependency ${isNeeded}` };
      return notFetched(document.origin().place(["dependencies", index]), wording, refusal);
    };
    return { ...remote, owner: chart.folder, isRead, refused };
  });
}

/** The first of its conditions that is true or false decides, and else its tags do. */
function isSwitchedOn({ condition, tags }: JsonObject, values: JsonObject): boolean {
  const isSwitch = (value: unknown) => typeof value === "boolean";
  const byCondition = (asText(condition) ?? "").split(",").map((each) => valueAt(values, each.trim().split(".")));
  const byTag = asList(tags).map((tag) => valueAt(values, ["tags", asText(tag) ?? ""]));
  return byCondition.find(isSwitch) ?? (byTag.includes(true) || !byTag.includes(false));
}

/** The paths that a template reads under one key, as `.Values.key.a` or as `index .Values "key" "a"`. */
const valuesRead = (template: string, key: string): FieldPath[] =>
  [...template.matchAll(/\.Values((?:\)?\.\w+| +"[^"\n]*")+)/g)]
    .map(([, steps = ""]) => [...steps.matchAll(/\.(\w+)|"([^"]*)"/g)].map(([, bare, quoted = ""]) => bare ?? quoted))
    .filter(([first]) => first === key);
