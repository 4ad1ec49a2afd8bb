// The headers of a chart, from the words in its templates and values.
import type { Tree } from "../../files/tree.ts";
import { once, remember, unique } from "../../model/collections.ts";
import { descendants } from "../../model/field-path.ts";
import { isCollection } from "../../model/json.ts";
import { ignoringFailure } from "../../model/problem.ts";
import { kindsInText, namesVersion, spelledOut, wordsOf } from "../headers.ts";
import type { HasHeaders } from "../query.ts";
import type { Fetcher } from "../remote.ts";
import { fileSource } from "../source.ts";
import { filesOfChart, textOf } from "./archive.ts";
import { archivesOf, type Chart, extrasOf, hasArchive } from "./chart.ts";
import { lacksAny, withDependencies } from "./dependencies.ts";
import type { Values } from "./values.ts";

/** What a release adds to its chart. */
export interface Given {
  /** The text of its values. */
  values: string;
  /** None if it is not known. */
  namespace?: string;
  /** Helm downloads its dependencies itself. */
  allowRemote?: boolean;
}

/** Values as lines of `key: value`, as they would be in a file. */
export const valuesAsText = (layers: Values[]): string =>
  layers
    .flatMap(({ value, setAt }) => [...descendants({ [setAt?.at(-1) ?? ""]: value })])
    .map(([path, value]) => `${path.at(-1)}: ${isCollection(value) ? "" : String(value)}`)
    .join("\n");

const COMPUTED_KIND = /^(.*?)\bkind["']?\s*:(.*\{\{.*|\s*\{\{)/gm;
// These only choose among whole words: a value that is itself called kind, or the branches of a condition.
const CHOSEN_KINDS = [
  /^"?\{\{-? *[$\w.]*\.kind *(\| *(default +"\w+"|quote) *)*\}\}"?$/,
  /^\{\{-? *if [^}]*\}\} *\w+ *(\{\{-? *else[^}]*\}\} *\w+ *)*\{\{-? *end *\}\}$/,
];
// An object that is built as a dictionary, or comes out of base64.
const HIDDEN_KIND = /["`]kind["`] +[^"`\s:]|^\{\{(?![- ]*(?:if|else|with|range|\$\w+ :?=)).*b(?:64|32)dec/m;

/** A `kind` under a key such as `roleRef` names another object. One at the top, or among a List's items, is the object's own. */
function computesKind(template: string): boolean {
  return (
    HIDDEN_KIND.test(template) ||
    [...template.matchAll(COMPUTED_KIND)].some(({ 1: lead = "", 2: value = "", index }) => {
      if (/^\s*#/.test(lead) || CHOSEN_KINDS.some((each) => each.test(value.trim()))) return false;
      const depth = /^[ -]*/.exec(lead)?.[0].length ?? 0;
      const above = template.slice(Math.max(0, index - 2000), index).matchAll(/^([ -]*)([\w-]+):/gm);
      const parent = [...above].findLast(([, indent = ""]) => indent.length < depth)?.[2];
      return !/Ref$|^subjects$|Refs$|References$/.test(parent ?? "");
    })
  );
}

/** The namespaces that a text gives objects besides the release's own. Nothing stands for one that it computes. */
function namespacesIn(text: string): (string | undefined)[] {
  const written = [...text.matchAll(/\bnamespace["'`]?(?:\s*:|(?<=["`]) )(.*)/g)].flatMap(([, rest = ""]) => {
    const value = rest.replace(/ #.*|["']/g, "").trim();
    if (/^(|null|\{\{-? *\$?\.Release\.Namespace *(\| *quote *)?\}\})$/.test(value)) return [];
    return /^[\w.-]+$/.test(value) ? value : [undefined];
  });
  return unique(written);
}

interface Reading {
  /** The files of `crds/`, which Helm applies as they are. */
  plain: string[];
  text: string;
  isOpaque: boolean;
}

const readings = new WeakMap<Chart, Reading>();

const isInCrds = (file: string) => /(^|\/)crds\//.test(file) && !/(^|\/)templates\//.test(file);

const readingOf = (tree: Tree, chart: Chart): Reading =>
  remember(readings, chart, () => {
    const files = chart.files.filter((file) => chart.readsFiles || !isInCrds(file));
    const archives = [...archivesOf(tree, chart).values()].map(filesOfChart);
    const packed = archives.flatMap((each) => [...each]);
    const texts = [
      ...files.map((file) => (file.endsWith(".tgz") ? "" : wordsOf(tree, file))),
      ...packed.map(([file, bytes]) => (/\.md$/i.test(file) ? "" : spelledOut(textOf(bytes)))),
    ];
    const isUnread = archives.some(({ size }) => size === 0) || packed.some(([file]) => file.endsWith(".tgz"));
    return {
      plain: chart.files.filter(isInCrds),
      text: texts.join("\n"),
      isOpaque: isUnread || (hasArchive(chart) && archives.length === 0) || texts.some(computesKind),
    };
  });

export const textOfChart = (tree: Tree, chart: Chart): string => readingOf(tree, chart).text;

/**
 * A template can only write the words that its chart and its values have, unless it puts them together. So a chart
 * that computes a kind may have anything. Without a chart, these are the headers of the values.
 */
export function headersOfRelease(
  tree: Tree,
  file: string,
  chart: Chart | undefined,
  given: Given,
): HasHeaders["headers"] {
  const reading = once(() => {
    const own = chart ? readingOf(tree, chart) : { plain: [], text: "", isOpaque: false };
    // A library chart, or a release's values, may read any file of the folder.
    const readsFiles = chart && [own.text, given.values].some((text) => /[."]Files\b/.test(text));
    const added = [given.values, ...(readsFiles ? extrasOf(chart).map((each) => wordsOf(tree, each)) : [])].join("\n");
    const lacksParts = given.allowRemote && chart && lacksAny(chart);
    return { plain: own.plain, texts: [own.text, added], isOpaque: own.isOpaque || lacksParts || computesKind(added) };
  });
  const namespaces = once(() => unique([given.namespace, ...reading().texts.flatMap(namespacesIn)]));
  return (query) => {
    const { plain, texts, isOpaque } = reading();
    const kinds = kindsInText(texts, query);
    const guess =
      kinds.length > 0 && !texts.some((text) => namesVersion(text, query)) ? ("computed" as const) : undefined;
    return [
      ...kinds.flatMap((kind) => namespaces().map((namespace) => ({ file, kind, namespace, guess }))),
      ...plain
        .flatMap((each) => fileSource(tree, each).headers(query))
        .map((header) => ({ ...header, namespace: header.namespace || given.namespace })),
      ...(isOpaque ? [{ file, guess: "computed" as const }] : []),
    ];
  };
}

/** The same for a chart of the repository, whose dependencies may be fetched. `layers` are the sets of values to try. */
export function headersWithDependencies(
  tree: Tree,
  file: string,
  chart: Chart,
  given: Given & { fetcher?: Fetcher; layers: () => Values[][] },
): HasHeaders["headers"] {
  const local = headersOfRelease(tree, file, chart, given);
  const { fetcher, allowRemote, layers } = given;
  if (!fetcher || allowRemote || !lacksAny(chart)) return local;
  const fetched = once(() =>
    (ignoringFailure(layers) ?? [[]]).map((values) => {
      const whole = withDependencies(tree, chart, { values, fetcher });
      return { headers: headersOfRelease(whole.tree, file, whole.chart, given), isPartial: whole.missing.length > 0 };
    }),
  );
  return (query) =>
    query.fetches
      ? fetched().flatMap(({ headers, isPartial }) => [
          ...headers(query),
          ...(isPartial ? [{ file, guess: "missing" as const }] : []),
        ])
      : [...local(query), { file, guess: "remote" }];
}
