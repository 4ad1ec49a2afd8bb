// Whether a source can have other objects in one version than in the other.
import { isDeepStrictEqual } from "node:util";
import { remember } from "../model/collections.ts";
import type { Source } from "../sources/source.ts";

/** A file may be added to a source without being changed itself, so the list of inputs counts too. */
export const hasSameSettings = (one: Source, other: Source, changed: ReadonlySet<string>): boolean =>
  one === other || isDeepStrictEqual([one.inputs, one.settings?.(changed)], [other.inputs, other.settings?.(changed)]);

export const readsAny = ({ inputs }: Source, files: ReadonlySet<string>): boolean =>
  inputs.some((file) => files.has(file));

const answers = new WeakMap<ReadonlySet<string>, Map<Source, boolean>>();

/** A source differs if its renderer would be given other files or settings, or the other version lacks it. */
export function differs(source: Source, other: Source | undefined, changed: ReadonlySet<string>): boolean {
  const isEdited = (each: Source) =>
    readsAny(each, changed) || (each.extras?.().some((file) => changed.has(file)) ?? false);
  // Every cluster, and the search for policies, asks this of the same sources.
  const known = remember(answers, changed, () => new Map<Source, boolean>());
  return (
    !other ||
    remember(known, source, () => isEdited(source) || isEdited(other) || !hasSameSettings(source, other, changed))
  );
}

/** The sources of two versions that differ from their counterparts, or have none. */
export function differing(
  now: readonly Source[],
  before: readonly Source[],
  changed: ReadonlySet<string>,
): { now: Source[]; before: Source[] } {
  const earlier = new Map(before.map((source) => [source.id, source]));
  const same = new Set(now.filter((each) => !differs(each, earlier.get(each.id), changed)).map(({ id }) => id));
  return { now: now.filter(({ id }) => !same.has(id)), before: before.filter(({ id }) => !same.has(id)) };
}
