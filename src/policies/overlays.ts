// The entries of `environments` for a repository that has copies of its policies in overlays such as dev and prod.
import path from "node:path";
import type { EnvironmentOptions } from "../config/types.ts";
import { foldersAbove } from "../files/paths.ts";
import { sortBy, unique } from "../model/collections.ts";
import { isKustomizationFile } from "../sources/kustomize/source.ts";
import { looksLikeManifest } from "../sources/manifests.ts";
import type { Repository } from "../sources/repository.ts";

export const wordsOfPath = (file: string): string[] =>
  (isKustomizationFile(file) ? path.posix.dirname(file) : file.replace(/\.\w+$/, "")).split(/[/._-]/);

/** One for each overlay. Its `paths` are empty unless some manifests have an overlay of the same name. */
export function environmentsFor(
  overlays: string[][],
  repository: Repository,
  policies: string[],
): EnvironmentOptions[] {
  const manifests = repository
    .written()
    .filter(
      ({ file, rendered }) => !policies.includes(file) && (rendered || looksLikeManifest(repository.tree.skim(file))),
    )
    .map(({ file }) => file);
  const overlayOf = (file: string) => {
    const words = wordsOfPath(file);
    const fitting = overlays.filter((overlay) => overlay.every((word) => words.includes(word)));
    return sortBy(fitting, ({ length }) => [-length])[0];
  };
  const homes = new Map([...policies, ...manifests].map((file) => [file, overlayOf(file)]));
  // What lies in no overlay is for all of them.
  const pathsFor = (overlay: string[], files: string[]) => {
    const isOthers = (file: string) => (homes.get(file) ?? overlay) !== overlay;
    const mixed = new Set(files.filter(isOthers).flatMap(foldersAbove));
    const widest = (file: string) => foldersAbove(file).find((folder) => folder && !mixed.has(folder)) ?? file;
    return unique(files.filter((file) => !isOthers(file)).map(widest)).sort();
  };
  return sortBy(overlays, (overlay) => overlay)
    .filter((overlay) => policies.some((file) => homes.get(file) === overlay))
    .map((overlay) => ({
      name: overlay.join("-"),
      paths: manifests.some((file) => homes.get(file) === overlay)
        ? pathsFor(overlay, [...manifests, ...policies])
        : [],
      policies: pathsFor(overlay, policies),
    }));
}
