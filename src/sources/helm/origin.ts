import type { Tree } from "../../files/tree.ts";
import { remember } from "../../model/collections.ts";
import { existingPart, type FieldPath, valueAt } from "../../model/field-path.ts";
import type { Clue, FoundPlace, Origin } from "../../model/resource.ts";
import { type Chart, resolveTemplate } from "./chart.ts";
import { ChartValues } from "./chart-values.ts";
import { placeOfDependency } from "./dependencies.ts";
import { type Field, type Search, searchFor, writingLine } from "./field-search.ts";
import { probesOf } from "./probes.ts";
import type { Release, RenderedObject } from "./render.ts";
import { lineInTemplate } from "./template-lines.ts";

const FIRST_LINE = { line: 1, column: 1, depth: 0 };

/** By the chart or subchart that a template is in. */
const valuesByRender = new WeakMap<RenderedObject[], Map<string, ChartValues>>();

/** Leads from a field of a rendered object to the value that gave it or could supply it, or else to its template. */
export function helmOrigin(
  tree: Tree,
  chart: Chart,
  release: Release,
  all: RenderedObject[],
  rendered: RenderedObject,
): Origin {
  const { object, template } = rendered;
  const { file, charts, packed } = resolveTemplate(chart, template);
  const searches = new Map<string, Search>();

  const guessOf = (path: FieldPath): Field["guess"] => {
    const names = path.map((_step, depth) => valueAt(object, [...path.slice(0, depth + 1), "name"]));
    return {
      file,
      ...((packed ? undefined : lineInTemplate(tree.skim(file), object.kind, path, names)) ?? FIRST_LINE),
    };
  };

  const inTemplate = (path: FieldPath, row: number | undefined, { depth, ...at }: Field["guess"]): FoundPlace => {
    const excerpt = () => rendered.origin.place(path).frame?.lines.join("\n");
    const dependency = packed && placeOfDependency(tree, charts.at(-1) ?? chart, packed);
    if (dependency) return { ...dependency, excerpt: excerpt(), isReference: true };
    const lines = tree.skim(at.file).split("\n");
    // A string may have more lines than the template that writes it.
    if (row !== undefined)
      return depth === path.length && at.line + row < lines.length ? { ...at, line: at.line + row } : at;
    return {
      ...at,
      frame: depth > 0 ? { line: at.line, lines: lines.slice(at.line - 1, at.line) } : undefined,
      excerpt: excerpt(),
    };
  };

  const searched = (path: FieldPath, row: number | undefined, clue: Clue): FoundPlace => {
    const key = JSON.stringify([path, row, clue.message, clue.missing]);
    const search = remember(searches, key, () => {
      const known = remember(valuesByRender, all, () => new Map<string, ChartValues>());
      const values = remember(
        known,
        template.replace(/\/templates\/.*/, ""),
        () => new ChartValues(tree, chart, release, template),
      );
      return searchFor({ tree, chart, values, object, path, row, clue, guess: guessOf(path) });
    });
    const probes = probesOf(tree, chart, release, all);
    if (clue.isEarly) {
      probes.add(rendered, search.ask);
      return { file, line: 1, column: 1 };
    }
    const answers = probes.answersTo(rendered, search.ask);
    return (
      search.placeBy(answers) ?? {
        ...inTemplate(path, row, writingLine(answers, path) ?? guessOf(path)),
        writtenDepth: clue.missing && existingPart(object, path).length,
      }
    );
  };

  return {
    file,
    place: (path, row, clue) => (clue ? searched(path, row, clue) : inTemplate(path, row, guessOf(path))),
  };
}
