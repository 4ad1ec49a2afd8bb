import path from "node:path";
import { foldersAbove, isUnder } from "../files/paths.ts";
import type { Tree } from "../files/tree.ts";
import { groupBy, sortBy, sum, unique } from "../model/collections.ts";
import { kindsInText } from "../sources/headers.ts";
import type { Source } from "../sources/source.ts";
import { STRUCTURE } from "./controllers.ts";
import { fromTop, inArtifact } from "./folders.ts";

export interface Root {
  source: Source;
  /** The folder that stands for its cluster. None if another seems to deliver it. */
  folder?: string;
  /** It lies in a folder that another's applier names. */
  isCovered: boolean;
}

/** The folders that a text seems to have applied. This only orders the roots, before anything is followed. */
const pathsIn = (text: string): string[] =>
  [...text.matchAll(/\b(?:path|dir)["']?: *["']?([^\s"',}]+)/g)].map(([, written = ""]) =>
    written.replace(/[^/]*[*{$].*$/, ""),
  );

/** Folders that divide one cluster's objects. */
const PARTS = /(\/(flux-system|apps|applications|infra|infrastructure|system|core|platform|policy|policies|tenants))+$/;

/** The sources with appliers, in the order in which they are taken for roots unless they have been delivered by then. */
export function rootsAmong(tree: Tree, holders: Source[]): Root[] {
  const named = new Map(
    holders.map((source) => [
      source,
      unique(
        source.inputs.flatMap((file) => {
          const text = tree.skim(file);
          const paths = kindsInText([text], STRUCTURE).length > 0 ? pathsIn(text) : [];
          return paths.map((each) =>
            /OCIRepository|Bucket|ExternalArtifact/.test(text) ? inArtifact(tree, file, each) : each,
          );
        }),
      ).map((each) => fromTop(tree, each)),
    ]),
  );
  const folders = new Map(holders.map((source) => [source, foldersAbove(source.file).slice(1)]));
  const above = (source: Source) => folders.get(source) ?? [];
  const namers = groupBy(
    [...named].flatMap(([source, folders]) => folders.map((folder) => ({ source, folder }))),
    ({ folder }) => folder,
  );
  const held = groupBy(holders.flatMap(above), (folder) => folder);
  // The top is named by sources in other repositories too, and by many a path that is not a source's.
  const isCovered = (source: Source) =>
    above(source).some((folder) => namers.get(folder)?.some((each) => each.source !== source));
  const reach = (source: Source) => sum((named.get(source) ?? []).map((folder) => held.get(folder)?.length ?? 0));
  const managing = (source: Source) =>
    named.get(source)?.find((folder) => folder !== "." && isUnder(folder, source.file));
  const folderOf = (source: Source) => (managing(source) ?? path.posix.dirname(source.file)).replace(PARTS, "");
  const tops = sortBy(
    unique(holders.filter((each) => !isCovered(each) && named.get(each)?.length).map(folderOf)),
    (folder) => [folder.length],
  );
  const clusterOf = (source: Source) =>
    tops.find((top) => !/^\.$|(^|\/)clusters$/.test(top) && isUnder(top, source.file)) ??
    (managing(source) || (named.get(source)?.length && !isCovered(source) && folderOf(source) !== ".")
      ? folderOf(source)
      : undefined);
  return sortBy(holders, (source) => [Number(isCovered(source)), -reach(source), source.file]).map((source) => ({
    source,
    folder: clusterOf(source),
    isCovered: isCovered(source),
  }));
}
