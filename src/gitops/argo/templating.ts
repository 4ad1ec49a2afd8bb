import { once, sortBy } from "../../model/collections.ts";
import { descendants, type FieldPath, formatPath, startsWith, valueAt } from "../../model/field-path.ts";
import { asText, isCollection, isObject, type Json, type JsonObject, setKey, sizeOf } from "../../model/json.ts";
import type { Clue, Origin } from "../../model/resource.ts";
import { withoutChance } from "../../sources/helm/random.ts";
import type { Values } from "../../sources/helm/values.ts";
import { originUnder } from "../../sources/steps.ts";
import { type Output, runTemplate, type TemplateLimits } from "../go-templates.ts";
import { joined, type Piece, pieceAtFault } from "../pieces.ts";
import { flattened, printed, type Row } from "./parameters.ts";

export interface Style {
  isGo: boolean;
  options: string[];
  limits: TemplateLimits;
}

/** A stretch of the output. `at` is the parameter that it is, if that is certain. */
type Filling = Output & { at?: FieldPath };

/** Without `goTemplate`, a name is one flat key, and one that is not known stays as it is written. */
function renderFlat(template: string, parameters: ReturnType<typeof flattened>): Filling[] {
  return template
    .split(/(\{\{[^{}]*\}\})/)
    .map((text, index) => (index % 2 ? parameters.get(text.slice(2, -2).trim()) : undefined) ?? { text });
}

/** Most templates only look strings up, and need not wait for Go to start. */
function renderGo(template: string, { parameters, textMaps }: Row, { options, limits }: Style): Filling[] {
  const lookedUp = template.split(/\{\{ *((?:\.[A-Za-z_]\w*)+) *\}\}/).map((text, index) => {
    const at = index % 2 ? text.slice(1).split(".") : undefined;
    const value = at ? valueAt(parameters, at) : text;
    return typeof value === "string" && (at ?? !/\{\{|\{$/.test(text)) ? { text: value, at } : undefined;
  });
  if (lookedUp.every((each) => each !== undefined)) return lookedUp;
  return runTemplate({ dialect: "argo", template: withoutChance(template), options, parameters, textMaps }, limits);
}

/** The parameters that an action's text may have come from, the likeliest first. Go does not say which it read. */
function parametersBehind({ text, action, at }: Filling, parameters: JsonObject): FieldPath[] {
  if (at || action === undefined) return at ? [at] : [];
  const words = [...action.matchAll(/"([^"]*)"|\.(\w+)/g)].map(([, quoted, field]) => quoted ?? field);
  const candidates = [...descendants(parameters)].map(([path, value]) => ({
    path,
    named: path.filter((step) => words.includes(String(step))).length,
    isNamed: words.includes(String(path.at(-1))),
    isShown: !isCollection(value) && value !== "" && text.includes(printed(value)),
    isWhole: !isCollection(value) && text.replace(/^(["'])(.*)\1$/s, "$2") === printed(value),
  }));
  return sortBy(
    candidates.filter(({ isNamed, isWhole }) => isNamed || isWhole),
    ({ isNamed, isShown, named, path }) => [-Number(isNamed), -Number(isShown), -named, path.length],
  ).map(({ path }) => path);
}

/** Every string of the template with the row's parameters filled in. A field leads to its parameter, if it has one. */
export function rendered({ value, origin }: Values, row: Row, style: Style): Values {
  const filled = new Map<string, { path: FieldPath; template: string; fillings: Filling[] }>();
  const names = once(() => flattened(row.parameters));
  const originOf = (filling: Filling) =>
    parametersBehind(filling, row.parameters).flatMap((at) =>
      row.written
        .filter((layer) => valueAt(layer.value, at) !== undefined)
        .slice(-1)
        .map((layer) => originUnder(layer.origin, ...at)),
    )[0];
  const fill = (template: string, path?: FieldPath) => {
    if (!template.includes("{{") || sizeOf(row.parameters) === 0) return template;
    const fillings = style.isGo ? renderGo(template, row, style) : renderFlat(template, names());
    if (path) filled.set(formatPath(path), { path, template, fillings });
    return joined(fillings);
  };
  const visit = (each: Json | undefined, path: FieldPath): Json => {
    if (Array.isArray(each)) return each.map((item, index) => visit(item, [...path, index]));
    if (!isObject(each)) return asText(each) === undefined ? (each ?? null) : fill(each as string, path);
    const copy: JsonObject = {};
    for (const [key, child] of Object.entries(each)) setKey(copy, fill(key), visit(child, [...path, key]));
    return copy;
  };
  const place: Origin["place"] = (path, line, clue) => {
    const found = [...filled.values()].find((each) => startsWith(path, each.path));
    const field = found && { ...found, pieces: found.fillings.map((each) => ({ ...each, origin: originOf(each) })) };
    const parameter = field && clue ? pieceAtFault(field.pieces, clue.message, line) : undefined;
    if (parameter && field && line !== undefined) return inParameter(parameter, field.pieces, line, clue);
    return (
      parameter?.place([], undefined, clue) ?? origin.place(path, field && line && rowInTemplate(field, line), clue)
    );
  };
  return { value: visit(value, []), origin: { file: origin.file, place } };
}

/** A parameter of several lines is YAML, as text or written out by `toYaml`. */
function inParameter(parameter: Origin, pieces: Piece[], line: number, clue?: Clue) {
  const index = pieces.findIndex(({ origin }) => origin === parameter);
  const text = pieces[index]?.text ?? "";
  const row = line - joined(pieces.slice(0, index)).split("\n").length + 1;
  const path = text.includes("\n") ? pathOfRow(text, row) : [];
  const [whole, inner] = [parameter.place([], undefined, clue), parameter.place(path, undefined, clue)];
  return path.length > 0 && whole.line === inner.line
    ? parameter.place([], row - Number(text.startsWith("\n")), clue)
    : inner;
}

/** The keys above a line of block YAML, as far as no list is in between. */
function pathOfRow(text: string, row: number): string[] {
  const path: string[] = [];
  let width = Infinity;
  for (const line of text.split("\n", row).reverse()) {
    const [, indent = "", dash, key] = /^( *)(- )?(?:([\w.-]+):)?/.exec(line) ?? [];
    if (indent.length >= width || line.trim() === "") continue;
    if (dash) path.length = 0;
    else if (key) path.unshift(key);
    width = indent.length + (dash ? 1 : 0);
  }
  return path;
}

/** Conditions and loops shift the lines, so a line is found by its start. */
function rowInTemplate({ template, pieces }: { template: string; pieces: Piece[] }, row: number): number {
  const line = joined(pieces).split("\n")[row - 1] ?? "";
  const starts = template.split("\n").map((each) => each.split("{{")[0] ?? "");
  const fits = (start = "") => start.trim() !== "" && line.startsWith(start);
  return fits(starts[row - 1]) ? row : starts.findIndex(fits) + 1 || 1;
}
