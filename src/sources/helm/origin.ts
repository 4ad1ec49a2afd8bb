import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { BoundedMap, groupBy, remember } from "../../model/collections.ts";
import { changed, type FieldChange, type FieldPath, valueAt } from "../../model/field-path.ts";
import { ignoringFailure } from "../../model/problem.ts";
import type { KubeObject, Origin, Place } from "../../model/resource.ts";
import { type Chart, resolveTemplate } from "./chart.ts";
import { placeOfDependency } from "./dependencies.ts";
import { type Release, renderChart, type RenderedObject } from "./render.ts";
import { lineInTemplate } from "./template-lines.ts";
import { type Values, valuesIn } from "./values.ts";
import { placeInValues } from "./values-lines.ts";

const FIRST_LINE = { line: 1, column: 1, depth: 0 };

const MOST_VARIATIONS = 16;

const keyOf = ({ template, object }: RenderedObject) => `${template} ${object.kind}`;
const byTemplate = new WeakMap<RenderedObject[], Map<string, RenderedObject[]>>();
const positions = new WeakMap<RenderedObject[], Map<RenderedObject, number>>();
/** Of a render, those with one value changed. Most findings of a chart ask about the same few values. */
const variations = new WeakMap<RenderedObject[], Map<string, RenderedObject[]>>();

/** Leads from a field of a rendered object to the values line that it came from, or else to its template. */
export function helmOrigin(
  tree: Tree,
  chart: Chart,
  release: Release,
  all: RenderedObject[],
  rendered: RenderedObject,
): Origin {
  const { object } = rendered;
  const { file, charts, packed } = resolveTemplate(chart, rendered.template);
  const siblingsIn = (objects: RenderedObject[]) =>
    remember(byTemplate, objects, () => groupBy(objects, keyOf)).get(keyOf(rendered)) ?? [];
  const position = () =>
    remember(positions, siblingsIn(all), () => new Map(siblingsIn(all).map((each, index) => [each, index]))).get(
      rendered,
    ) ?? 0;

  const lineOf = (fieldPath: FieldPath) => {
    const text = tree.text(file)?.text ?? "";
    const names = fieldPath.map((_step, depth) => valueAt(object, [...fieldPath.slice(0, depth + 1), "name"]));
    return { text, ...(lineInTemplate(text, object.kind, fieldPath, names) ?? FIRST_LINE) };
  };

  // A subchart's .Values start further down, and a `with` stands on the line above its key.
  const sourceOf = (fieldPath: FieldPath) => {
    const { text, line, depth } = lineOf(fieldPath);
    if (depth < fieldPath.length || charts.length > 1) return "";
    const own = text.split("\n", line + 1).slice(Math.max(0, line - 2));
    const included = [...(own.at(-2) ?? "").matchAll(/\b(?:include|template) +("[^"]+") +[.$] /g)];
    return [...own, ...included.map(([, name = ""]) => definitionOf(tree, chart, name))].join("\n");
  };

  const inValues = (fieldPath: FieldPath, message: string, row?: number): Place | undefined => {
    // Of YAML in a string, such as an Application's values, only the one line is meant.
    const entryIn = (each?: KubeObject) => {
      const value = valueAt(each, fieldPath);
      if (row === undefined || typeof value !== "string") return { path: fieldPath, value };
      const line = value.split("\n")[row - 1];
      const [, key, written = line] = /^[ -]*([\w./-]+): +(\S.*)$/.exec(line ?? "") ?? [];
      return { path: key ? [...fieldPath, key] : fieldPath, value: written };
    };
    const files = charts.slice(release.defaults ? 1 : 0).map(({ folder }) => path.posix.join(folder, "values.yaml"));
    const own = files.flatMap((each) => ignoringFailure(() => valuesIn(tree, each)) ?? []);
    const valueWith = (layer: Values, { path: at, value }: FieldChange) => {
      const render = () => {
        const edited = { ...layer, value: changed(layer.value, { path: at, value }) };
        const swapped = (layers?: Values[]) => layers?.map((each) => (each === layer ? edited : each));
        const varied = { ...release, values: swapped(release.values) ?? [], defaults: swapped(release.defaults) };
        const replaced = new Map(own.includes(layer) ? [[layer.origin.file, JSON.stringify(edited.value)]] : []);
        return ignoringFailure(() => renderChart(tree, chart, varied, replaced))?.objects ?? [];
      };
      const known = remember(variations, all, () => new BoundedMap<string, RenderedObject[]>(MOST_VARIATIONS));
      const again = remember(known, JSON.stringify([layers.indexOf(layer), at]), render);
      return entryIn(siblingsIn(again)[position()]?.object).value;
    };
    const layers = [...release.values.toReversed(), ...(release.defaults ?? []).toReversed(), ...own];
    return placeInValues(layers, { ...entryIn(object), source: sourceOf(fieldPath), valueWith }, message);
  };

  const inTemplate = (fieldPath: FieldPath, row?: number): Place => {
    const excerpt = () => rendered.origin.place(fieldPath).frame?.lines.join("\n");
    const dependency = packed && placeOfDependency(tree, charts.at(-1) ?? chart, packed);
    if (dependency) return { ...dependency, excerpt: excerpt() };
    const { text, line, column, depth } = lineOf(fieldPath);
    // A string may have more lines than the template that writes it.
    const hasRow = depth === fieldPath.length && line + (row ?? 0) < text.split("\n").length;
    if (row !== undefined) return { file, line: hasRow ? line + row : line, column };
    const frame = depth > 0 ? { line, lines: text.split("\n", line).slice(-1) } : undefined;
    return { file, line, column, frame, excerpt: excerpt() };
  };

  return {
    file,
    place: (fieldPath, row, message) =>
      (message === undefined ? undefined : inValues(fieldPath, message, row)) ?? inTemplate(fieldPath, row),
  };
}

/** The text of a named template, as far as the next one. `name` is in its quotes. */
const definitionOf = (tree: Tree, { files }: Chart, name: string): string | undefined =>
  files
    .filter((file) => file.endsWith(".tpl"))
    .flatMap((file) => tree.skim(file).split(/\{\{-? *define +/))
    .find((text) => text.startsWith(name));
