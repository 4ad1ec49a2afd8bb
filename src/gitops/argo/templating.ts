import { childOf, type FieldPath, formatPath, startsWith, valueAt } from "../../model/field-path.ts";
import { asText, isCollection, isObject, type Json, type JsonObject, setKey } from "../../model/json.ts";
import type { Origin } from "../../model/resource.ts";
import type { Values } from "../../sources/helm/values.ts";
import { originUnder } from "../../sources/steps.ts";
import { joined, type Piece, pieceAtFault } from "../pieces.ts";
import { type Output, renderGoTemplate } from "./go-template.ts";
import { printed } from "./sprig.ts";

/** The parameters for one Application. */
export interface Row {
  parameters: JsonObject;
  /** Where those that a person wrote stand. Later ones win. */
  written: Values[];
}

export interface Style {
  isGo: boolean;
  refusesMissing: boolean;
}

/** Without `goTemplate`, a name is one flat key, and one that is not known stays as it is written. */
function renderFlat(template: string, parameters: JsonObject): Output[] {
  const find = (value: Json | undefined, name: string): FieldPath | undefined => {
    if (childOf(value, name) !== undefined && !isCollection(childOf(value, name))) return [name];
    for (const { index } of name.matchAll(/\./g)) {
      const key = Array.isArray(value) ? Number(name.slice(0, index)) : name.slice(0, index);
      const rest = isCollection(childOf(value, key)) ? find(childOf(value, key), name.slice(index + 1)) : undefined;
      if (rest) return [key, ...rest];
    }
    return Array.isArray(value) && value[Number(name)] !== undefined ? [Number(name)] : undefined;
  };
  return template.split(/(\{\{[^{}]*\}\})/).map((text, index) => {
    const at = index % 2 ? find(parameters, text.slice(2, -2).trim()) : undefined;
    return at ? { text: printed(valueAt(parameters, at)), reads: [at] } : { text, reads: [] };
  });
}

/** Every string of the template with the row's parameters filled in. A field leads to its parameter, if it has one. */
export function rendered({ value, origin }: Values, row: Row, { isGo, refusesMissing }: Style): Values {
  const filled = new Map<string, { path: FieldPath; template: string; pieces: Piece[] }>();
  const originOf = (reads: FieldPath[]) =>
    reads.toReversed().flatMap((at) =>
      row.written
        .filter((layer) => valueAt(layer.value, at) !== undefined)
        .slice(-1)
        .map((layer) => originUnder(layer.origin, ...at)),
    )[0];
  const fill = (template: string, path?: FieldPath) => {
    if (!template.includes("{{")) return template;
    const outputs = isGo
      ? renderGoTemplate(template, row.parameters, refusesMissing)
      : renderFlat(template, row.parameters);
    const pieces = outputs.map(({ text, reads }) => ({ text, origin: originOf(reads) }));
    if (path) filled.set(formatPath(path), { path, template, pieces });
    return joined(pieces);
  };
  const visit = (each: Json | undefined, path: FieldPath): Json => {
    if (Array.isArray(each)) return each.map((item, index) => visit(item, [...path, index]));
    if (!isObject(each)) return asText(each) === undefined ? (each ?? null) : fill(each as string, path);
    const copy: JsonObject = {};
    for (const [key, child] of Object.entries(each)) setKey(copy, fill(key), visit(child, [...path, key]));
    return copy;
  };
  const place: Origin["place"] = (path, line, message) => {
    const field = [...filled.values()].find((each) => startsWith(path, each.path));
    const parameter = field && message !== undefined ? pieceAtFault(field.pieces, message, line) : undefined;
    if (parameter && field && line !== undefined) return inParameter(parameter, field.pieces, line, message);
    return (
      parameter?.place([], undefined, message) ??
      origin.place(path, field && line && rowInTemplate(field, line), message)
    );
  };
  return { value: visit(value, []), origin: { file: origin.file, place } };
}

/** A parameter of several lines is YAML, as text or written out by `toYaml`. */
function inParameter(parameter: Origin, pieces: Piece[], line: number, message?: string) {
  const index = pieces.findIndex(({ origin }) => origin === parameter);
  const text = pieces[index]?.text ?? "";
  const row = line - joined(pieces.slice(0, index)).split("\n").length + 1;
  const path = text.includes("\n") ? pathOfRow(text, row) : [];
  const [whole, inner] = [parameter.place([], undefined, message), parameter.place(path, undefined, message)];
  return path.length > 0 && whole.line === inner.line
    ? parameter.place([], row - Number(text.startsWith("\n")), message)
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
