// The values that one template of a release sees, and where each is written.
import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { once, unique } from "../../model/collections.ts";
import { changed, descendants, existingPart, type FieldPath, startsWith, valueAt } from "../../model/field-path.ts";
import { asList, asObject, asText, type Json, type JsonObject, merged } from "../../model/json.ts";
import { ignoringFailure } from "../../model/problem.ts";
import type { Origin, Place } from "../../model/resource.ts";
import { documentsOf, readDocuments } from "../../yaml/documents.ts";
import { filesOfChart, textOf } from "./archive.ts";
import { archivesOf, type Chart, resolveTemplate } from "./chart.ts";
import { textOfChart } from "./headers.ts";
import type { Release } from "./render.ts";
import { mergedValues, type Values, valuesIn } from "./values.ts";

/** Values as the outermost chart sees them. Those of a subchart start at `prefix`. */
interface Layer {
  values: Values;
  prefix: FieldPath;
  /** It is the release's, and no default of the chart. */
  isOwn: boolean;
}

/** A value that no later layer overrides. */
export interface Written {
  name: FieldPath;
  value: Json;
  layer: Layer;
}

export class ChartValues {
  /** Where the values of the template's own chart start. */
  readonly prefix: FieldPath;
  /** The last to be applied comes first. */
  private readonly layers: Layer[];
  private readonly text: () => string;
  private readonly packedDefaults: Json;

  /** `template` is its name in helm's output. */
  constructor(
    tree: Tree,
    chart: Chart,
    private readonly release: Release,
    template: string,
  ) {
    const { charts, packed } = resolveTemplate(chart, template);
    this.prefix = [...template.replace(/\/templates\/.*/, "").matchAll(/\/charts\/([^/]+)/g)].map(
      ([, name = ""]) => name,
    );
    const examples = path.posix.join(chart.folder, "ci/");
    const defaults = charts.flatMap((each, depth) => {
      const own = depth === 0 && release.defaults?.toReversed();
      const layers = own || (ignoringFailure(() => valuesIn(tree, path.posix.join(each.folder, "values.yaml"))) ?? []);
      return layers.map((values) => ({ values, prefix: this.prefix.slice(0, depth), isOwn: false }));
    });
    const own = release.values
      .toReversed()
      .map((values) => ({ values, prefix: [], isOwn: !values.origin.file.startsWith(examples) }));
    this.layers = [...own, ...defaults];
    const last = charts.at(-1) ?? chart;
    const inArchive = packed === undefined ? undefined : defaultsOfPacked(tree, last, packed);
    this.packedDefaults = inArchive ? changed({}, { path: this.prefix.slice(0, charts.length), value: inArchive }) : {};
    this.text = () => textOfChart(tree, last);
  }

  /** All layers in one. */
  readonly effective = once((): JsonObject => {
    const placed = this.layers.map(({ values, prefix }): Values =>
      prefix.length > 0 ? { ...values, value: changed({}, { path: prefix, value: values.value }) } : values,
    );
    return asObject(merged(this.packedDefaults, mergedValues(placed.toReversed())));
  });

  private isVisible(name: FieldPath): boolean {
    return startsWith(name, this.prefix) || name[0] === "global";
  }

  /** A value's name as the template's own chart spells it. */
  local(name: FieldPath): FieldPath {
    return startsWith(name, this.prefix) ? name.slice(this.prefix.length) : name;
  }

  readonly written = once((): Written[] =>
    this.layers.flatMap((layer, index) => {
      const { value: top, setAt } = layer.values;
      const all = [...(setAt ? [[[], top] as [FieldPath, Json]] : []), ...descendants(top)];
      return all
        .map(([at, value]) => ({ name: [...layer.prefix, ...(setAt ?? []), ...at], value, layer }))
        .filter(
          ({ name }) => this.isVisible(name) && !this.layers.slice(0, index).some((later) => overrides(later, name)),
        );
    }),
  );

  /** The values that there are, and those that the templates read although nothing sets them. */
  readonly names = once((): FieldPath[] => {
    const read = unique(
      [...this.text().matchAll(/\.Values((?:\)?\.\w+)+)/g)].map(([, steps = ""]) => steps.replaceAll(")", "")),
    );
    const absent = read
      .map((steps) => [...(steps.startsWith(".global.") ? [] : this.prefix), ...steps.slice(1).split(".")])
      .filter((name) => valueAt(this.effective(), name) === undefined);
    return [
      ...[...descendants(this.effective())].map(([name]) => name).filter((name) => this.isVisible(name)),
      ...absent,
    ];
  });

  /** Where a value is written. */
  placeOf({ name, layer }: Written, message: string): Place {
    return placeIn(layer.values.origin, name.slice(layer.prefix.length + (layer.values.setAt?.length ?? 0)), message);
  }

  /**
   * Where to write a value that is missing: in the release's own values if it has any, and else in the chart's. `keys`
   * are those that have to be added there.
   */
  placeToAdd(
    name: FieldPath,
    message: string,
  ): { place: Place; keys: FieldPath; parent?: FieldPath[number] } | undefined {
    const open = this.layers.filter(({ values, prefix }) => !values.setAt && startsWith(name, prefix));
    const own = open.filter(({ isOwn }) => isOwn);
    const { valuesAt } = this.release;
    if (own.length === 0 && valuesAt)
      return { place: placeIn(valuesAt.origin, [], message), keys: [...valuesAt.keys, ...name] };
    const lacking = (layer: Layer) => name.length - layer.prefix.length - writtenPart(layer, name).length;
    const choices = own.length > 0 ? own : open.filter(({ values }) => !this.release.values.includes(values));
    const nearest = choices.reduce<Layer | undefined>(
      (best, each) => (best && lacking(best) <= lacking(each) ? best : each),
      undefined,
    );
    if (!nearest) return undefined;
    const at = writtenPart(nearest, name);
    return {
      place: placeIn(nearest.values.origin, at, message),
      keys: name.slice(nearest.prefix.length + at.length),
      parent: at.at(-1),
    };
  }
}

const writtenPart = ({ values, prefix }: Layer, name: FieldPath) =>
  existingPart(values.value, name.slice(prefix.length));

/** Mappings are merged, and anything else is replaced. */
function overrides({ values: { value, setAt = [] }, prefix }: Layer, name: FieldPath): boolean {
  const start = [...prefix, ...setAt];
  if (!startsWith(name, start)) return false;
  const rest = name.slice(start.length);
  const there = existingPart(value, rest);
  const last = valueAt(value, there);
  return (
    there.length === rest.length || Array.isArray(last) || (typeof last !== "object" && there.length + setAt.length > 0)
  );
}

/** The lines around a value may hold what goes into a Secret, so only its own is shown. */
function placeIn(origin: Origin, at: FieldPath, message: string): Place {
  const { frame, ...place } = origin.place(at, undefined, { message });
  const lines = frame?.lines.slice(place.line - frame.line).slice(0, 1);
  return { ...place, frame: lines && { line: place.line, lines } };
}

function defaultsOfPacked(tree: Tree, chart: Chart, key: string): Json | undefined {
  const metadata = documentsOf(tree, path.posix.join(chart.folder, "Chart.yaml"), [])[0]?.value;
  const name =
    asText(
      asList(valueAt(metadata, ["dependencies"]))
        .map(asObject)
        .find(({ alias }) => alias === key)?.name,
    ) ?? key;
  const read = (bytes?: Uint8Array) => bytes && readDocuments("", textOf(bytes)).documents[0]?.value;
  const files = [...archivesOf(tree, chart).values()]
    .map(filesOfChart)
    .find((each) => valueAt(read(each.get("Chart.yaml")), ["name"]) === name);
  return read(files?.get("values.yaml"));
}
