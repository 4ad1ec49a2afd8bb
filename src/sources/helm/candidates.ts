// The values that may have given a field its content, or could supply a field that is missing.
import { isDeepStrictEqual } from "node:util";
import { sortBy } from "../../model/collections.ts";
import { type FieldPath, type Step, valueAt } from "../../model/field-path.ts";
import { asText, isCollection, isObject, type Json, sizeOf } from "../../model/json.ts";
import type { ChartValues, Written } from "./chart-values.ts";

const endsWith = (key: Step | undefined, field: Step | undefined) =>
  typeof key === "string" &&
  typeof field === "string" &&
  key.toLowerCase().replace(/s$/, "").endsWith(field.toLowerCase().replace(/s$/, ""));

/** The likeliest first. Of an image's repository and tag, that is the one which the message speaks of. */
export function sourcesOf(values: ChartValues, path: FieldPath, value: Json | undefined, message: string): Written[] {
  const words = (typeof value === "string" ? message.replaceAll(value, "") : message).split(/\W+/);
  // A chart's values have dozens of empty collections.
  const isPlausible = ({ name, value: written }: Written) =>
    !isCollection(written) || sizeOf(written) > 0 || endsWith(name.at(-1), path.at(-1));
  const isAboutTag = words.some((word) => /^(tags?|digests?|latest)$/i.test(word));
  const isImage = path.at(-1) === "image" && typeof value === "string";
  // What is wrong with an image is its registry, unless the message is about its end.
  const isIdleTag = ({ value: written }: Written) =>
    isImage &&
    !isAboutTag &&
    value.endsWith(`:${asText(written) ?? JSON.stringify(written)}`) &&
    !words.includes(asText(written) ?? "");
  // A value such as `namespaceOverride: ""` takes over once it is set.
  const key = isImage && isAboutTag ? "tag" : String(path.at(-1)).toLowerCase();
  const mayOverride = ({ name, value: written }: Written) =>
    (written === "" || written === null) &&
    !isCollection(value) &&
    [key, `${key}override`].includes(String(name.at(-1)).toLowerCase());
  return sortBy(
    values
      .written()
      .filter((each) => (mayGive(each.value, value) && isPlausible(each) && !isIdleTag(each)) || mayOverride(each)),
    ({ name, value: written }) => [
      Number(!mayGive(written, value) && !isImage),
      -sharedEnding(name, path),
      -Number(written !== value && words.some((word) => word === name.at(-1) || word === written)),
      -Number(typeof value === "string" && typeof written === "string" && value.startsWith(written)),
      -JSON.stringify(written).length,
    ],
  );
}

/** As in `512Mi` or `web:8080`, and not as a digit of a checksum. */
export const hasNumber = (text: string, number: number): boolean =>
  text.split(/[^\w.]+/).some((word) => word.replace(/^v|[a-zA-Z]{1,2}$/g, "") === String(number));

function mayGive(written: Json, value: Json | undefined): boolean {
  if (isCollection(written) || isCollection(value)) return isDeepStrictEqual(written, value);
  if (written === null || written === "") return written === value;
  if (String(written) === String(value)) return true;
  if (typeof value !== "string" || typeof written === "boolean") return false;
  return typeof written === "number" ? hasNumber(value, written) : value.includes(written);
}

function sharedEnding(one: FieldPath, other: FieldPath): number {
  const differing = one.toReversed().findIndex((step, index) => step !== other.at(-1 - index));
  return differing < 0 ? one.length : differing;
}

/** A value that may stand for the first `depth` steps of a missing field's path. */
export interface Supplier {
  name: FieldPath;
  depth: number;
}

/** `parent` is the object's value at the first `known` steps of `wanted`. */
export function suppliersOf(
  values: ChartValues,
  wanted: FieldPath,
  known: number,
  parent: Json | undefined,
): Supplier[] {
  // Only the keys inside the innermost list item say what a value is for.
  const first = wanted.slice(0, known).findLastIndex((step) => typeof step === "number") + 1;
  const depths = wanted.flatMap((step, index) =>
    index >= first && typeof step === "string" && !/^(spec|metadata|template)$/.test(step) ? index + 1 : [],
  );
  return values.names().flatMap((name): Supplier[] => {
    const value = valueAt(values.effective(), name);
    if (
      isCollection(value) &&
      sizeOf(value) > 0 &&
      holds(parent, value) &&
      known > 0 &&
      (first === known || isDeepStrictEqual(value, parent))
    )
      return [{ name, depth: known }];
    if (name.some((step) => /^(match|selector)Labels$|^selector$/.test(String(step)))) return [];
    // Some charts have `securityContext.pod` where others have `podSecurityContext`.
    const depth =
      depths.findLast((each) => endsWith(name.at(-1), wanted[each - 1])) ??
      depths.findLast(
        (each) => isObject(value) && endsWith(name.at(-2), wanted[each - 1]) && !wanted.includes(name.at(-1) ?? ""),
      );
    const hasRoom =
      depth === wanted.length ||
      value === undefined ||
      value === null ||
      (typeof wanted[depth ?? 0] === "number" ? Array.isArray(value) : isObject(value));
    return depth !== undefined && hasRoom ? [{ name, depth }] : [];
  });
}

const holds = (whole: Json | undefined, part: Json) =>
  isObject(whole) && isObject(part)
    ? Object.entries(part).every(([key, each]) => isDeepStrictEqual(whole[key], each))
    : isDeepStrictEqual(whole, part);

/** The switches, such as `securityContext.enabled`, that are off above or in a value. */
export function switchesOf(values: ChartValues, { name }: Supplier): Written[] {
  const beside = [name, name.slice(0, -1)].flatMap((holder) =>
    ["enabled", "enable", "create"].map((key) => [...holder, key].join()),
  );
  const own = [name.join(), `${name.join()}Enabled`, ...beside];
  return values.written().filter((each) => each.value === false && own.includes(each.name.join()));
}
