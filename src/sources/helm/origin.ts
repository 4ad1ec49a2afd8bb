import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { collecting } from "../../model/problem.ts";
import type { Origin, Place } from "../../model/resource.ts";
import { documentsOf } from "../../yaml/documents.ts";
import { type Chart, resolveTemplate } from "./chart.ts";
import { type Release, renderChart, type RenderedObject } from "./render.ts";
import { lineInTemplate } from "./template-lines.ts";
import { placeInValues } from "./values-lines.ts";

const FIRST_LINE = { line: 1, column: 1, depth: 0 };

/** Leads from a field of a rendered object to the values line that it came from, or else to its template. */
export function helmOrigin(
  tree: Tree,
  chart: Chart,
  release: Release,
  all: RenderedObject[],
  rendered: RenderedObject,
): Origin {
  const { object } = rendered;
  const { file, charts } = resolveTemplate(chart, rendered.template);
  const siblingsIn = (objects: RenderedObject[]) =>
    objects.filter((each) => each.template === rendered.template && each.object.kind === object.kind);

  const inValues = (fieldPath: FieldPath, message: string): Place | undefined => {
    const defaults = charts.map(({ folder }) => path.posix.join(folder, "values.yaml"));
    const documents = [...release.values.toReversed(), ...defaults].flatMap((each) => documentsOf(tree, each, []));
    const valueWith = (valuesFile: string, text: string) => {
      const again = collecting([], () => renderChart(tree, chart, release, new Map([[valuesFile, text]])));
      return valueAt(siblingsIn(again?.objects ?? [])[siblingsIn(all).indexOf(rendered)]?.object, fieldPath);
    };
    return placeInValues(documents, { path: fieldPath, value: valueAt(object, fieldPath), valueWith }, message);
  };

  const inTemplate = (fieldPath: FieldPath, row?: number): Place => {
    const text = tree.text(file)?.text ?? "";
    const names = fieldPath.map((_step, depth) => valueAt(object, [...fieldPath.slice(0, depth + 1), "name"]));
    const { line, column, depth } = lineInTemplate(text, object.kind, fieldPath, names) ?? FIRST_LINE;
    if (row !== undefined) return { file, line: depth === fieldPath.length ? line + row : line, column };
    const frame = depth > 0 ? { line, lines: text.split("\n", line).slice(-1) } : undefined;
    return { file, line, column, frame, excerpt: rendered.origin.place(fieldPath).frame?.lines.join("\n") };
  };

  return {
    file,
    place: (fieldPath, row, message) =>
      (message === undefined ? undefined : inValues(fieldPath, message)) ?? inTemplate(fieldPath, row),
  };
}
