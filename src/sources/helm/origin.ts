import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { sortBy } from "../../model/collections.ts";
import { changed, descendants, type FieldPath, valueAt } from "../../model/field-path.ts";
import { isCollection, type Json } from "../../model/json.ts";
import { collecting } from "../../model/problem.ts";
import type { Origin, Place } from "../../model/resource.ts";
import type { Tree } from "../tree.ts";
import { documentsOf } from "../yaml/documents.ts";
import { type Chart, resolveTemplate } from "./chart.ts";
import { type Release, renderChart, type RenderedObject } from "./render.ts";
import { lineInTemplate } from "./template-lines.ts";

const MOST_RENDERS = 6;

/** Leads from a field of a rendered object to the values line that it came from, or else to its template. */
export function helmOrigin(
  tree: Tree,
  chart: Chart,
  release: Release,
  all: RenderedObject[],
  rendered: RenderedObject,
): Origin {
  const { file, charts } = resolveTemplate(chart, rendered.template);
  const ofTemplate = (objects: RenderedObject[]) =>
    objects.filter(({ template, object }) => template === rendered.template && object.kind === rendered.object.kind);
  const valuesFiles = [
    ...release.values.toReversed(),
    ...charts.map(({ folder }) => path.posix.join(folder, "values.yaml")),
  ];

  /** Equal values prove nothing, so each candidate is changed and the chart rendered again. */
  const inValues = (fieldPath: FieldPath, message: string): Place | undefined => {
    const value = valueAt(rendered.object, fieldPath);
    const rest = typeof value === "string" ? message.replaceAll(value, "") : message;
    const candidates = valuesFiles
      .flatMap((each) => documentsOf(tree, each, []))
      .flatMap((document) =>
        [...descendants(document.value)]
          .filter(([, written]) => mayGive(written, value))
          .map(([at, written]) => ({ document, at, written })),
      );
    const likeliest = sortBy(candidates, ({ at, written }) => [
      -sharedEnding(at, fieldPath),
      // Of an image's repository and tag, the one that the message speaks of.
      -Number(written !== value && rest.split(/\W+/).some((word) => word === at.at(-1) || word === written)),
      -Number(typeof value === "string" && typeof written === "string" && value.startsWith(written)),
      -JSON.stringify(written).length,
    ]);
    const source = likeliest.slice(0, MOST_RENDERS).find(({ document, at, written }) => {
      const text = JSON.stringify(changed(document.value, { path: at, value: varied(written) }));
      const objects =
        collecting([], () => renderChart(tree, chart, release, new Map([[document.file, text]])).objects) ?? [];
      const after = valueAt(ofTemplate(objects)[ofTemplate(all).indexOf(rendered)]?.object, fieldPath);
      return (
        (after !== undefined || (typeof written === "boolean" && at.at(-1) === fieldPath.at(-1))) &&
        !isDeepStrictEqual(after, value)
      );
    });
    const place = source?.document.place(source.at);
    // The lines around a value may hold what goes into a Secret.
    return (
      place && {
        ...place,
        frame: place.frame && {
          line: place.line,
          lines: place.frame.lines.slice(place.line - place.frame.line).slice(0, 1),
        },
      }
    );
  };

  const inTemplate = (fieldPath: FieldPath, row?: number): Place => {
    const text = tree.text(file)?.text ?? "";
    const names = fieldPath.map((_step, depth) => valueAt(rendered.object, [...fieldPath.slice(0, depth + 1), "name"]));
    const { line, column, depth } = lineInTemplate(text, rendered.object.kind, fieldPath, names) ?? {
      line: 1,
      column: 1,
      depth: 0,
    };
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

function mayGive(written: Json, value: Json | undefined): boolean {
  if (isCollection(written) || isCollection(value)) return isDeepStrictEqual(written, value);
  if (written === null || written === "") return written === value;
  return (
    String(written) === String(value) ||
    (typeof value === "string" && typeof written !== "boolean" && value.includes(String(written)))
  );
}

function varied(value: Json): Json {
  if (typeof value === "boolean") return !value;
  if (typeof value === "number") return value + 1;
  if (!isCollection(value)) return `${value ?? ""}x`;
  return Array.isArray(value) ? [...value, value[0] ?? "x"] : { ...value, gatelint: "x" };
}

function sharedEnding(one: FieldPath, other: FieldPath): number {
  const differing = one.toReversed().findIndex((step, index) => step !== other.at(-1 - index));
  return differing < 0 ? one.length : differing;
}
