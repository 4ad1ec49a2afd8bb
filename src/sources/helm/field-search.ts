// The search for the value behind one field of a chart's object, or for the one that could supply it.
import { isDeepStrictEqual } from "node:util";
import type { Tree } from "../../files/tree.ts";
import { once, sortBy, uniqueBy } from "../../model/collections.ts";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { isCollection, type Json, type JsonObject } from "../../model/json.ts";
import type { Clue, Place } from "../../model/resource.ts";
import { hasNumber, sourcesOf, type Supplier, suppliersOf, switchesOf } from "./candidates.ts";
import type { Chart } from "./chart.ts";
import type { ChartValues, Written } from "./chart-values.ts";
import type { TemplateLine } from "./marks.ts";
import type { Probe, Probed, Question } from "./probes.ts";
import { actionsAround, blockAt, conditionsFor, naming, withIncludes } from "./template-context.ts";

const MOST_CANDIDATES = 12;

export interface Field {
  tree: Tree;
  chart: Chart;
  values: ChartValues;
  object: JsonObject;
  path: FieldPath;
  /** A line inside a string of YAML, such as an Application's values. */
  row?: number;
  clue: Clue;
  /** The object's template, and its line that seems to write the field or a parent, by its text alone. */
  guess: TemplateLine & { depth: number };
}

export interface Search {
  ask: Question;
  /** Nothing if no value reaches the field. */
  placeBy(answers: (Probed | undefined)[]): Place | undefined;
}

export const searchFor = (field: Field): Search =>
  field.clue.missing?.length ? forMissing(field, field.clue.missing) : forPresent(field);

/** The line that wrote the field or its parent, as a render shows it. */
export const writingLine = (answers: (Probed | undefined)[], path: FieldPath): Field["guess"] | undefined =>
  sortBy(
    answers.flatMap((each) => each?.lineOf(path) ?? []),
    ({ depth }) => [-depth],
  )[0];

function contextOf({ tree, chart, path }: Field, { file, line, depth }: Field["guess"]) {
  const text = tree.skim(file);
  const block = blockAt(text, line, typeof path[depth - 1] === "number");
  const expanded = (some: string) => withIncludes(tree, chart.files, some);
  return { block, around: actionsAround(text, line, block), expanded };
}

function namingAt(field: Field, line: Field["guess"]): (name: FieldPath) => number {
  const { block, around, expanded } = contextOf(field, line);
  const [near, far] = [naming(`${around}\n${block}`), naming(expanded(`${around}\n${block}`))];
  return (name) => far(field.values.local(name)) + near(field.values.local(name)) / 10;
}

/** Those that the object's template names best. */
function likeliest<Each extends { name: FieldPath }>({ tree, chart, values, guess }: Field, all: Each[]): Each[] {
  const named = naming(withIncludes(tree, chart.files, tree.skim(guess.file)));
  const kept = new Set(
    sortBy(all, ({ name }) => [-Math.min(1.5, named(values.local(name)))]).slice(0, MOST_CANDIDATES),
  );
  return all.filter((each) => kept.has(each));
}

/** All candidates at first. If a probe breaks the render, only the best, and then only the marks. */
function narrowed(answers: (Probed | undefined)[], probes: Probe[]): Probe[] | undefined {
  const hasAll = (each?: Probed) => each && probes.every((probe) => each.tokenOf(probe) !== undefined);
  if (answers.some(hasAll)) return undefined;
  const failures = answers.filter((each) => !each).length;
  if (failures > 0 && answers.at(-1)) return undefined;
  return probes.slice(0, [probes.length, 1][failures] ?? 0);
}

const hasToken = (value: Json | undefined, token: Json | undefined) =>
  typeof token === "string" && JSON.stringify(value ?? null).includes(token);

function forPresent(field: Field): Search {
  const { values, object, path, row, clue, guess } = field;
  const entryIn = (each: JsonObject) => {
    const value = valueAt(each, path);
    if (row === undefined || typeof value !== "string") return { path, value };
    const line = value.split("\n")[row - 1];
    const [, key, written = line] = /^[ -]*([\w./-]+): +(\S.*)$/.exec(line ?? "") ?? [];
    return { path: key ? [...path, key] : path, value: written };
  };
  const { path: fullPath, value } = entryIn(object);
  const candidates = likeliest(field, sourcesOf(values, fullPath, value, clue.message));
  const named = (line: Field["guess"]) => {
    const { block, around, expanded } = contextOf(field, line);
    const scope = around.split("\n").findLast((each) => /^\{\{-?\s*with\b/.test(each)) ?? "";
    const own = /\{\{-? *(toYaml +)?\. /.test(block) ? scope + block : block;
    const paths = [...expanded(own).matchAll(/\.Values((?:\.\w+)+)/g)].map(([, steps]) => steps);
    return line.depth === path.length
      ? candidates.filter(({ name }) => paths.includes(`.${values.local(name).join(".")}`))
      : [];
  };
  // The template names it right where it writes the field, which spares the render.
  const evident = once(() => named(guess).find((each) => each === candidates[0]));
  const key = String(fullPath.at(-1)).toLowerCase();
  const isSwitch = ({ name }: Written) => name.slice(-2).some((step) => String(step).toLowerCase().includes(key));
  const probeOf = ({ name }: Written): Probe => ({ how: "vary", name, values });
  // Any other switch may turn a whole object off.
  const tried = once(() => {
    const near = namingAt(field, guess);
    const isNamed = ({ name }: Written) => guess.depth === path.length && near(name) >= 1 && name.at(-1) !== "enabled";
    return candidates.filter((each) => typeof each.value !== "boolean" || isSwitch(each) || isNamed(each));
  });
  // Two flips look the same. A token in the mapping around one shows whether all of that is copied.
  const holderOf = ({ name, value: own }: Written): Probe[] =>
    typeof own === "boolean" && endsAlike(name.at(-2), path.at(-2))
      ? [{ how: "vary", name: name.slice(0, -1), values }]
      : [];
  const isConfirmed = (each: Written, probed?: Probed) => {
    const [token, after] = [probed?.tokenOf(probeOf(each)), probed && entryIn(probed.object).value];
    if (token === undefined || isDeepStrictEqual(after, value)) return false;
    if (typeof token === "boolean") return after !== undefined || isSwitch(each);
    return typeof token === "number" ? hasNumber(JSON.stringify(after ?? null), token) : hasToken(after, token);
  };
  return {
    ask: (answers) =>
      evident()
        ? undefined
        : narrowed(
            answers,
            tried().flatMap((each) => [probeOf(each), ...holderOf(each)]),
          ),
    placeBy(answers) {
      const line = writingLine(answers, path) ?? guess;
      const confirmed = tried().filter((each) => answers.some((probed) => isConfirmed(each, probed)));
      const isCopied = (each: Written) =>
        holderOf(each).some((probe) =>
          answers.some((probed) => hasToken(valueAt(probed?.object, path.slice(0, -1)), probed?.tokenOf(probe))),
        );
      const near = typeof confirmed[0]?.value === "boolean" && confirmed.length > 1 ? namingAt(field, line) : () => 0;
      const wasTried = (each: Written) => answers.some((probed) => probed?.tokenOf(probeOf(each)) !== undefined);
      const source =
        evident() ??
        sortBy(confirmed, (each) => [Number(!isCopied(each)), -near(each.name)])[0] ??
        named(line).find((each) => !wasTried(each));
      return source && values.placeOf(source, clue.message);
    },
  };
}

const endsAlike = (key: unknown, field: unknown) =>
  typeof key === "string" && key.toLowerCase().endsWith(String(field).toLowerCase());

function forMissing(field: Field, missing: FieldPath): Search {
  const { values, object, path, clue, guess } = field;
  const wanted = [...path, ...missing];
  const suppliers = likeliest(field, suppliersOf(values, wanted, path.length, valueAt(object, path)));
  // An item goes at the end of the values' list, which may be shorter than the object's.
  const nameOf = ({ name, depth }: Supplier): FieldPath => {
    const whole = [...name, ...wanted.slice(depth)];
    const list = valueAt(values.effective(), whole.slice(0, -1));
    return typeof whole.at(-1) === "number" ? [...whole.slice(0, -1), Array.isArray(list) ? list.length : 0] : whole;
  };
  const probesFor = (supplier: Supplier): Probe[] => {
    const name = nameOf(supplier);
    const isSet = valueAt(values.effective(), name) !== undefined && !isCollection(valueAt(values.effective(), name));
    const own: Probe[] =
      isSet && typeof valueAt(values.effective(), name) === "boolean" ? [] : [{ how: "fill", name, values }];
    // Of two values that write one label, only the later would show.
    return /^(labels|annotations)$/.test(String(wanted.at(-2)))
      ? [...own, { how: "fill", name: [...name.slice(0, -1), `gl-${name.slice(0, -1).join("-").slice(-50)}`], values }]
      : own;
  };
  const fills = suppliers.flatMap(probesFor);
  const reaches = (supplier: Supplier, probed?: Probed) => {
    const parent = valueAt(probed?.object, wanted.slice(0, -1));
    const isFlat = typeof wanted.at(-1) === "number" || /^(labels|annotations)$/.test(String(wanted.at(-2)));
    return probesFor(supplier).some((probe) =>
      hasToken(isFlat ? parent : valueAt(probed?.object, wanted), probed?.tokenOf(probe)),
    );
  };
  const lineIn = (answers: (Probed | undefined)[]) =>
    writingLine(answers.slice(0, answers.findIndex(Boolean) + 1), path) ?? guess;
  const switchesAt = (line: Field["guess"]): Written[] => {
    const { block, around, expanded } = contextOf(field, line);
    const keys = wanted.slice(path.length).filter((step) => typeof step === "string");
    const guarding = conditionsFor(expanded(block), keys, expanded).flatMap((condition) => {
      const [own, scoped] = [naming(condition), naming(`${around}\n${condition}`)];
      return values
        .written()
        .filter(
          ({ name, value }) =>
            value === /\bnot\b/.test(condition) && own(name.slice(-1)) >= 1 && scoped(values.local(name)) >= 1,
        );
    });
    const near = namingAt(field, line);
    const beside = suppliers.filter(({ name }) => near(name) >= 0.5).flatMap((each) => switchesOf(values, each));
    return sortBy(
      uniqueBy([...beside, ...guarding], ({ name }) => name.join()),
      ({ name }) => [-near(name)],
    );
  };
  const flipOf = ({ name }: Written): Probe => ({ how: "vary", name, values });
  const isFlipped = (each: Written, probed?: Probed) => probed?.tokenOf(flipOf(each)) !== undefined;
  const appears = (probed?: Probed) =>
    typeof wanted.at(-1) === "number"
      ? !isDeepStrictEqual(
          valueAt(probed?.object, wanted.slice(0, -1)) ?? [],
          valueAt(object, wanted.slice(0, -1)) ?? [],
        )
      : valueAt(probed?.object, wanted) !== undefined;
  const suppliedIn = (answers: (Probed | undefined)[], switches: Written[]) =>
    suppliers.filter((each) =>
      answers.some((probed) => reaches(each, probed) && !switches.some((one) => isFlipped(one, probed))),
    );
  return {
    ask(answers) {
      const first = narrowed(answers, fills);
      if (first) return first;
      const switches = switchesAt(lineIn(answers));
      const isOpen =
        suppliedIn(answers, []).length === 0 &&
        switches.length > 0 &&
        !answers.some((probed) => switches.every((each) => isFlipped(each, probed)));
      return isOpen && answers.at(-1) ? [...switches.map(flipOf), ...fills] : undefined;
    },
    placeBy(answers) {
      const line = lineIn(answers);
      const [near, switches] = [namingAt(field, line), switchesAt(line)];
      const isOfPod = wanted.includes("template");
      const ranked = (some: Supplier[]) =>
        sortBy(some, ({ name, depth }) => [
          Number(name[0] === "global"),
          depth,
          Number(valueAt(values.effective(), name) === undefined),
          Number(/^pod/i.test(String(name.at(-1))) !== isOfPod && wanted.includes("metadata")),
          -near(name),
        ]);
      const [confirmed] = ranked(suppliedIn(answers, switches));
      const turned = confirmed
        ? undefined
        : switches.find((each) => answers.some((probed) => isFlipped(each, probed) && appears(probed)));
      if (turned) return { ...values.placeOf(turned, clue.message), addition: { isSwitch: true } };
      // The template may only ask whether the value is set, or no render got as far.
      const isUntried = (each: Supplier) =>
        !answers.some((probed) => probesFor(each).some((probe) => probed?.tokenOf(probe) !== undefined));
      const [supplier] = confirmed
        ? [confirmed]
        : ranked(suppliers.filter((each) => near(each.name) >= 2 && (isUntried(each) || answers.some(appears))));
      const toAdd = supplier && values.placeToAdd(nameOf(supplier), clue.message);
      return toAdd && { ...toAdd.place, addition: { keys: toAdd.keys, parent: toAdd.parent } };
    },
  };
}
