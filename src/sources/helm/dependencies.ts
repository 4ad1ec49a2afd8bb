// Chart repositories do not commit their dependencies. A chart's own templates can mostly be rendered without them.
import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { asList, asObject, asText, isObject, type JsonObject, merged, sizeOf } from "../../model/json.ts";
import { asOutside, ignoringFailure, type Problem, problemAt } from "../../model/problem.ts";
import { documentsOf } from "../../yaml/documents.ts";
import type { Chart } from "./chart.ts";
import { mergedValues, type Values, valuesIn } from "./values.ts";

/** A dependency that is switched on, and is not in the repository. */
export interface MissingDependency {
  name: string;
  address: string;
  /** The chart's own templates read values that only the dependency has. */
  isRead: boolean;
  /** The warning, on the line that names it. `isNeeded` says that the chart cannot be rendered without it. */
  problem(isNeeded: boolean): Problem;
}

/** The repository is a name that Helm or Argo CD has been given, and no address. */
export const isAlias = (address: string): boolean => /^(@|alias:)/.test(address);

const REMEDY =
  "Run helm dependency build first, or have it downloaded: with remote-charts for a GitOps release, or with allow-remote.";

/** Empty charts that stand in for the missing dependencies, by their file. Helm refuses a chart that lacks one. */
export const standInsFor = ({ folder, remoteDependencies }: Chart): [file: string, text: string][] =>
  remoteDependencies
    .filter(({ name }) => /^\w[\w.-]*$/.test(name))
    .map(({ name }) => [
      path.posix.join(folder, "charts", name, "Chart.yaml"),
      JSON.stringify({ apiVersion: "v2", name, version: "0.0.0" }),
    ]);

const lacksAny = (chart: Chart): boolean =>
  chart.remoteDependencies.length > 0 || chart.subcharts.some((each) => lacksAny(each.chart));

/** Those of the chart and of its subcharts. `defaults` stand in place of the chart's values.yaml. */
export function missingDependencies(
  tree: Tree,
  chart: Chart,
  given: Values[],
  defaults?: Values[],
): MissingDependency[] {
  return lacksAny(chart) ? missingIn(tree, chart, mergedValues(given), defaults) : [];
}

function missingIn(tree: Tree, chart: Chart, given: JsonObject, defaults?: Values[]): MissingDependency[] {
  const inside = (name: string) => path.posix.join(chart.folder, name);
  const own = defaults ?? ignoringFailure(() => valuesIn(tree, inside("values.yaml"))) ?? [];
  const values = asObject(merged(mergedValues(own), given));
  const document = ["Chart.yaml", "requirements.yaml"]
    .flatMap((name) => documentsOf(tree, inside(name), []))
    .find(({ value }) => asObject(value).dependencies);
  if (!document) return [];
  const templates = chart.files.filter((file) => file.startsWith(inside("templates/"))).map((file) => tree.skim(file));
  return asList(asObject(document.value).dependencies).flatMap((entry, index) => {
    const dependency = asObject(entry);
    const key = asText(dependency.alias ?? dependency.name) ?? "";
    if (!isSwitchedOn(dependency, values)) return [];
    const subchart = chart.subcharts.find(({ name }) => name === key)?.chart;
    if (subchart) return missingIn(tree, subchart, asObject(values[key]));
    if (!chart.remoteDependencies.some(({ name }) => name === dependency.name)) return [];
    // A mapping would be merged with the dependency's own.
    const isOpen = (at: FieldPath) => valueAt(values, at) === undefined || isObject(valueAt(values, at));
    const isRead =
      sizeOf(dependency["import-values"]) > 0 ||
      templates.some((text) => /\.Subcharts\b/.test(text) || valuesRead(text, key).some(isOpen));
    const problem = (isNeeded: boolean) => {
      const lost = isNeeded
        ? "The chart's templates need it, so none of them was checked"
        : "Its objects were not checked";
      const message = `The dependency ${asText(dependency.name)} is remote. ${lost}. ${REMEDY}`;
      return asOutside(problemAt(document.origin(), ["dependencies", index], message), `dependency ${isNeeded}`);
    };
    return { name: asText(dependency.name) ?? "", address: asText(dependency.repository) ?? "", isRead, problem };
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
