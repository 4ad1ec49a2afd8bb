import type { Json, JsonObject } from "../../model/json.ts";

/** A field that can change what is applied, and that gatelint does not act on. */
export interface Gap {
  /** Ends the sentence "… is not followed, so". */
  effect: string;
  remedy: string;
  /** For a field whose usual values change nothing. */
  matters?: (value: Json, spec: JsonObject) => boolean;
}

/** The fields under one kind's spec. A path has no step for a list's items, and stands for everything below it. */
export interface Table {
  /** Acted on, or the subject of a warning of their own. */
  followed: string[];
  /** They say when, from which revision or with which credentials objects are applied, and not what those are. */
  irrelevant: string[];
  notFollowed: Record<string, Gap>;
}

/** Paths between spaces, in which `a.{b c}` is short for `a.b a.c`. */
export function paths(text: string): string[] {
  return (text.match(/(?:[^\s{]|\{[^}]*\})+/g) ?? []).flatMap((word) => {
    const [, before, names, after] = /^([^{]*)\{([^}]*)\}(.*)$/s.exec(word) ?? [];
    return names === undefined ? word : paths(names).flatMap((name) => paths(`${before}${name}${after}`));
  });
}

/** One gap under each of several paths. */
export const gaps = (text: string, gap: Gap): Record<string, Gap> =>
  Object.fromEntries(paths(text).map((path) => [path, gap]));

export const PIPE = "Render it yourself, and pipe the output to gatelint check -.";
