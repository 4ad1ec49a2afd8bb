import { isDeepStrictEqual } from "node:util";
import { sortBy } from "../../model/collections.ts";
import { changed, descendants, type FieldPath } from "../../model/field-path.ts";
import { isCollection, type Json } from "../../model/json.ts";
import type { Place } from "../../model/resource.ts";
import type { YamlDocument } from "../../yaml/documents.ts";

const MOST_RENDERS = 6;

export interface RenderedField {
  path: FieldPath;
  value: Json | undefined;
  /** Its value when the chart is rendered with another text for one values file. */
  valueWith(file: string, text: string): Json | undefined;
}

/** The line of a values file that a field came from. Equal values prove nothing, so each candidate is changed and tried. */
export function placeInValues(documents: YamlDocument[], field: RenderedField, message: string): Place | undefined {
  const { path, value } = field;
  const words = (typeof value === "string" ? message.replaceAll(value, "") : message).split(/\W+/);
  const candidates = documents.flatMap((document) =>
    [...descendants(document.value)]
      .filter(([, written]) => mayGive(written, value))
      .map(([at, written]) => ({ document, at, written })),
  );
  const likeliest = sortBy(candidates, ({ at, written }) => [
    -sharedEnding(at, path),
    // Of an image's repository and tag, the one that the message speaks of.
    -Number(written !== value && words.some((word) => word === at.at(-1) || word === written)),
    -Number(typeof value === "string" && typeof written === "string" && value.startsWith(written)),
    -JSON.stringify(written).length,
  ]);
  const source = likeliest.slice(0, MOST_RENDERS).find(({ document, at, written }) => {
    const text = JSON.stringify(changed(document.value, { path: at, value: varied(written) }));
    const after = field.valueWith(document.file, text);
    const isSwitch = typeof written === "boolean" && at.at(-1) === path.at(-1);
    return (after !== undefined || isSwitch) && !isDeepStrictEqual(after, value);
  });
  return source && withOwnLineOnly(source.document.place(source.at));
}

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
