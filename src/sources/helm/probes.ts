// Equal values prove nothing, so values are changed and the chart is rendered again. One render tries the values for
// all of a release's findings at once: each gets a token of its own, which then shows in the fields that it reaches.
import type { Tree } from "../../files/tree.ts";
import { groupBy, remember, uniqueBy } from "../../model/collections.ts";
import { changed, type FieldPath, startsWith, valueAt } from "../../model/field-path.ts";
import { asObject, isObject, type Json, type JsonObject, merged } from "../../model/json.ts";
import { ignoringFailure } from "../../model/problem.ts";
import { lineOrigin } from "../../model/resource.ts";
import { type Chart, hasArchive } from "./chart.ts";
import type { ChartValues } from "./chart-values.ts";
import { markedTemplates, type TemplateLine } from "./marks.ts";
import { type Release, renderChart, type RenderedObject } from "./render.ts";
import type { Values } from "./values.ts";

const MOST_RENDERS = 3;

/** A change of one value: `vary` alters what is there, and `fill` adds what is not. */
export interface Probe {
  how: "vary" | "fill";
  name: FieldPath;
  values: ChartValues;
}

/** One object as a render with probes has it. */
export interface Probed {
  object: JsonObject;
  /** The line that writes the field or its deepest parent, and how many steps lead to that. */
  lineOf(path: FieldPath): (TemplateLine & { depth: number }) | undefined;
  /** Nothing if this render did not have the probe. */
  tokenOf(probe: Probe): Json | undefined;
}

/** Gives the probes that it needs in the next render, or nothing if it needs no more. */
export type Question = (answers: (Probed | undefined)[]) => Probe[] | undefined;

interface Round {
  tokens: Map<string, Json>;
  /** By template and kind. None if the render failed. */
  objects?: Map<string, RenderedObject[]>;
}

const keyOfProbe = ({ how, name }: Probe) => JSON.stringify([how, name]);
const keyOfObject = ({ template, object }: RenderedObject) => `${template} ${object.kind}`;

/** The further renders of one release. */
export class Probes {
  private readonly questions = new Map<Question, RenderedObject>();
  private readonly rounds: Round[] = [];
  /** The next render's. Waiting for a render repeats the work, which must then ask for the same one. */
  private planned?: Probe[];
  private positions?: Map<RenderedObject, number>;

  constructor(
    private readonly tree: Tree,
    private readonly chart: Chart,
    private readonly release: Release,
    private readonly all: RenderedObject[],
  ) {}

  /** Makes a question known, so that the renders for the first one answer it too. */
  add(rendered: RenderedObject, ask: Question): void {
    this.questions.set(ask, rendered);
  }

  /** The object in each render, once its question needs no more or there are none left. */
  answersTo(rendered: RenderedObject, ask: Question): (Probed | undefined)[] {
    while (this.rounds.length < MOST_RENDERS && ask(this.probedOf(rendered))) {
      this.add(rendered, ask);
      this.planned ??= uniqueBy(
        [...this.questions].flatMap(([question, own]) => question(this.probedOf(own)) ?? []),
        keyOfProbe,
      );
      this.rounds.push(this.render(this.planned));
      this.planned = undefined;
    }
    return this.probedOf(rendered);
  }

  private probedOf(rendered: RenderedObject): (Probed | undefined)[] {
    if (this.rounds.length === 0) return [];
    this.positions ??= new Map(
      [...groupBy(this.all, keyOfObject).values()].flatMap((same) => same.map((each, index) => [each, index] as const)),
    );
    return this.rounds.map(({ tokens, objects }) => {
      const again = objects?.get(keyOfObject(rendered))?.[this.positions?.get(rendered) ?? 0];
      if (!again) return undefined;
      const lineOf: Probed["lineOf"] = (path) => {
        const { lines } = markedTemplates(this.tree, this.chart);
        for (let depth = path.length; depth > 0; depth--) {
          const start = path.slice(0, depth);
          const mark =
            valueAt(again.object, start) === undefined ? undefined : again.marks?.get(again.origin.place(start).line);
          const line = lines[mark ?? -1];
          if (line) return { ...line, depth };
        }
        return undefined;
      };
      return { object: again.object, lineOf, tokenOf: (probe) => tokens.get(keyOfProbe(probe)) };
    });
  }

  private render(probes: Probe[]): Round {
    const { tree, chart, release } = this;
    const tokens = new Map<string, Json>();
    const flags = new Map<Values, Values>();
    let added: JsonObject = {};
    for (const [index, probe] of probes.entries()) {
      const { name, values } = probe;
      const flag = release.values.findLast((each) => each.flag && startsWith(name, each.setAt ?? []));
      // A list cannot be merged, so it is given whole.
      const item = name.findIndex((step) => typeof step === "number");
      const top = item < 0 ? name : name.slice(0, item);
      const current = merged(valueAt(values.effective(), top), valueAt(added, top));
      const { token, value } = probedValue(probe, valueAt(current, name.slice(top.length)), index + 1);
      tokens.set(keyOfProbe(probe), token);
      if (flag)
        flags.set(flag, {
          ...flag,
          value: changed((flags.get(flag) ?? flag).value, { path: name.slice(flag.setAt?.length), value }),
        });
      else
        added = changed(added, { path: top, value: changed(current ?? null, { path: name.slice(top.length), value }) });
    }
    const values = [...release.values.map((each) => flags.get(each) ?? each), { value: added, origin: lineOrigin("") }];
    const hasSchema = hasArchive(chart) || chart.files.some((file) => file.endsWith("values.schema.json"));
    const varied = { ...release, values, skipsSchema: hasSchema, isMarked: true };
    const objects = ignoringFailure(() =>
      renderChart(tree, chart, varied, markedTemplates(tree, chart).texts),
    )?.objects;
    return { tokens, objects: objects && groupBy(objects, keyOfObject) };
  }
}

function probedValue({ how }: Probe, current: Json | undefined, number: number): { token: Json; value: Json } {
  const token = `gl${number}z`;
  if (Array.isArray(current))
    return { token, value: [...current, isObject(current[0]) ? { ...current[0], [token]: token } : token] };
  if (isObject(current)) return { token, value: { ...asObject(current), [token]: token } };
  if (typeof current === "boolean") return { token: !current, value: !current };
  if (how === "fill") return { token, value: token };
  // After a version, the token is a valid pre-release.
  return typeof current === "number"
    ? { token: current + number, value: current + number }
    : { token, value: `${current ?? ""}-${token}` };
}

const known = new WeakMap<RenderedObject[], Probes>();

/** `all` are the objects of the release's own render. */
export const probesOf = (tree: Tree, chart: Chart, release: Release, all: RenderedObject[]): Probes =>
  remember(known, all, () => new Probes(tree, chart, release, all));
