// Which of the things that were followed really reach a cluster.
import path from "node:path";
import { foldersAbove } from "../files/paths.ts";
import { isInSampleFolder } from "../sources/fixtures.ts";
import type { Source } from "../sources/source.ts";
import type { Root } from "./roots.ts";

interface Followed {
  sources: Source[];
  files: ReadonlyMap<string, ReadonlySet<string | undefined>>;
  homes: ReadonlyMap<string, string | undefined>;
}

export class InForce {
  /** Controllers apply folders of the repository, so what they leave out is in no cluster. */
  readonly isKnown: boolean;
  /** The roots that someone is taken to have applied, by their file. */
  private readonly roots = new Set<string>();
  /** The folders of the roots that no controller manages, with their cluster. Their other files are applied by hand too. */
  private readonly byHand = new Map<string, string | undefined>();

  constructor(
    all: Root[],
    private readonly followed: Followed,
  ) {
    const { files, homes, sources } = followed;
    // One that lies where a controller looks, and that it does not apply, has been left out on purpose.
    const possible = all.filter(({ source, isCovered }) => !isCovered || files.has(source.file));
    const meant = possible.filter(({ source }) => !isInSampleFolder(source.file));
    for (const { source } of meant.length > 0 ? meant : possible) {
      this.roots.add(source.file);
      if (!files.has(source.file)) this.byHand.set(path.posix.dirname(source.file), homes.get(source.file));
    }
    // A HelmRelease is itself applied by something, which the repository need not show.
    this.isKnown = sources.some(
      ({ delivery, inputs }) =>
        delivery && this.roots.has(delivery.root) && inputs.length > 0 && !delivery.way.startsWith("HelmRelease "),
    );
  }

  isRoot(file: string): boolean {
    return this.roots.has(file);
  }

  /** Whether a source reaches a cluster. With a `cluster`, one that is applied by hand must not be another's. */
  has({ file, delivery }: Source, cluster?: string): boolean {
    if (!this.isKnown) return true;
    return delivery ? this.roots.has(delivery.root) : this.isAppliedByHand(file, cluster);
  }

  gets(file: string, cluster?: string): boolean {
    const clusters = this.followed.files.get(file);
    if (!clusters) return !this.isKnown || this.isAppliedByHand(file, cluster);
    return cluster === undefined || clusters.has(cluster) || clusters.has(undefined);
  }

  private isAppliedByHand(file: string, cluster?: string): boolean {
    if (this.roots.has(file)) return true;
    // A root at the top has the whole repository below it, so there only the files right beside it count.
    const folder = (file.includes("/") ? foldersAbove(file).slice(1) : ["."]).findLast((each) => this.byHand.has(each));
    if (folder === undefined || isInSampleFolder(path.posix.relative(folder, file))) return false;
    return cluster === undefined || (this.byHand.get(folder) ?? cluster) === cluster;
  }
}
