// Helm is handed a chart's archive as it is. gatelint looks inside only to learn what the chart may write.
import { archiveOf, type Files, filesIn } from "../../files/archives.ts";
import { remember } from "../../model/collections.ts";
import { withoutChance } from "./random.ts";

const charts = new WeakMap<Uint8Array, Files>();

/** By their path in the chart. None if the archive cannot be read, which Helm then reports. */
export const filesOfChart = (archive: Uint8Array): Files =>
  remember(charts, archive, () => {
    const files = filesIn(archive);
    return new Map(
      typeof files === "string" ? [] : [...files].map(([name, bytes]) => [name.replace(/^[^/]*\//, ""), bytes]),
    );
  });

export const textOf = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();

/** The files in which a chart's functions may be called. */
export const mayBeTemplate = (file: string): boolean =>
  /\.(ya?ml|tpl|txt)$/.test(file) && !/(^|\/)values\.yaml$/.test(file);

/** Packs the chart again with some of its files replaced, as Flux does for `valuesFiles`. */
export function withReplaced(archive: Uint8Array, replaced: Map<string, string>): Uint8Array {
  if (replaced.size === 0) return archive;
  const files = [...filesOfChart(archive), ...[...replaced].map(([file, text]) => [file, Buffer.from(text)] as const)];
  return archiveOf(new Map(files.map(([file, bytes]) => [`chart/${file}`, bytes])));
}

const steady = new WeakMap<Uint8Array, Uint8Array>();

/** The archive itself, unless its templates draw random values. */
export const withoutChanceIn = (archive: Uint8Array): Uint8Array =>
  remember(steady, archive, () => {
    const edits = [...filesOfChart(archive)].flatMap(([file, bytes]): [string, string][] => {
      const text = mayBeTemplate(file) ? textOf(bytes) : "";
      return withoutChance(text) === text ? [] : [[file, withoutChance(text)]];
    });
    return withReplaced(archive, new Map(edits));
  });
