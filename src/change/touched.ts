// Whether a source can have other objects in one version than in the other.
import { isDeepStrictEqual } from "node:util";
import { remember } from "../model/collections.ts";
import type { Source } from "../sources/source.ts";

const settings = new WeakMap<Source, unknown>();

const settingsOf = (source: Source) => remember(settings, source, () => source.settings?.());

export const hasSameSettings = (one: Source, other: Source): boolean =>
  isDeepStrictEqual(settingsOf(one), settingsOf(other));

export const readsAny = ({ inputs }: Source, files: ReadonlySet<string>): boolean =>
  inputs.some((file) => files.has(file));

/** A source differs if its renderer would be given other files or settings, or the other version lacks it. */
export function differs(source: Source, other: Source | undefined, changed: ReadonlySet<string>): boolean {
  const isEdited = (each: Source) =>
    readsAny(each, changed) || (each.extras?.().some((file) => changed.has(file)) ?? false);
  return !other || isEdited(source) || isEdited(other) || !hasSameSettings(source, other);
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
