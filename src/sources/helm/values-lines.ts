import { isDeepStrictEqual } from "node:util";
import { sortBy } from "../../model/collections.ts";
import { descendants, type FieldChange, type FieldPath } from "../../model/field-path.ts";
import { isCollection, type Json, sizeOf } from "../../model/json.ts";
import type { Place } from "../../model/resource.ts";
import type { Values } from "./values.ts";

const MOST_RENDERS = 6;

export interface RenderedField {
  path: FieldPath;
  value: Json | undefined;
  /** The template's line that writes it, and those beside that. */
  source: string;
  /** Its value when the chart is rendered with one value of a layer changed. */
  valueWith(layer: Values, change: FieldChange): Json | undefined;
}

/** The line of the values that a field came from. Equal values prove nothing, so a candidate is changed and tried,
 * unless the template names it right there. */
export function placeInValues(layers: Values[], field: RenderedField, message: string): Place | undefined {
  const { path, value } = field;
  const words = (typeof value === "string" ? message.replaceAll(value, "") : message).split(/\W+/);
  const candidates = layers.flatMap((layer) =>
    [...(layer.setAt ? [[[], layer.value] as [FieldPath, Json]] : []), ...descendants(layer.value)]
      .filter(([, written]) => mayGive(written, value))
      .map(([at, written]) => ({ layer, at, written, name: [...(layer.setAt ?? []), ...at] })),
  );
  // A chart's values have dozens of empty collections, and each would cost a render.
  const key = String(path.at(-1)).toLowerCase();
  const isPlausible = ({ name, written }: (typeof candidates)[number]) =>
    !isCollection(written) || sizeOf(written) > 0 || String(name.at(-1)).toLowerCase().includes(key.replace(/s$/, ""));
  const likeliest = sortBy(candidates.filter(isPlausible), ({ name, written }) => [
    -sharedEnding(name, path),
    // Of an image's repository and tag, the one that the message speaks of.
    -Number(written !== value && words.some((word) => word === name.at(-1) || word === written)),
    -Number(typeof value === "string" && typeof written === "string" && value.startsWith(written)),
    -JSON.stringify(written).length,
  ]);
  const source = likeliest.slice(0, MOST_RENDERS).find(({ layer, at, name, written }) => {
    if (isNamedIn(field.source, name)) return true;
    const after = field.valueWith(layer, { path: at, value: varied(written) });
    const isSwitch = typeof written === "boolean" && name.at(-1) === path.at(-1);
    return (after !== undefined || isSwitch) && !isDeepStrictEqual(after, value);
  });
  return source && withOwnLineOnly(source.layer.origin.place(source.at, undefined, message));
}

const isNamedIn = (source: string, name: FieldPath) =>
  [...source.matchAll(/\.Values((?:\.\w+)+)/g)].some(([, steps]) => steps === `.${name.join(".")}`);

/** The lines around a value may hold what goes into a Secret. */
function withOwnLineOnly({ frame, ...place }: Place): Place {
  const lines = frame?.lines.slice(place.line - frame.line).slice(0, 1);
  return { ...place, frame: lines && { line: place.line, lines } };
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
