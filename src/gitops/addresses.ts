import type { Tree } from "../files/tree.ts";
import { once } from "../model/collections.ts";
import { fromTop } from "./folders.ts";

/** `host/owner/name`, however the address is spelt. */
export function bare(address: string): string {
  const [, host = "", location = ""] =
    /^(?:[\w+]+:\/\/)?(?:[^@/]*@)?([^:/]*)(?::\d+(?=\/))?[:/]*(.*)$/.exec(address.trim().toLowerCase()) ?? [];
  return `${host.replace(/^(ssh|altssh|www)\./, "")}/${location.replace(/^v3\/|\/_git(?=\/)|(\.git)?\/*$/g, "")}`;
}

/** Tells this repository from others, and keeps the addresses that it only took to be this one. */
export class Remotes {
  readonly assumed = new Set<string>();

  constructor(private readonly tree: Tree) {}

  isLocal(address: string | undefined, folder: string): boolean {
    if (address !== undefined && this.isOwn(bare(address))) return true;
    if (folder === fromTop(this.tree, ".") || this.tree.kindOf(folder) !== "directory") return false;
    if (address !== undefined) this.assumed.add(address.replace(/\/\/[^@/]*:[^@/]*@/, "//"));
    return true;
  }

  private isOwn(address: string): boolean {
    const name = process.env.GITHUB_REPOSITORY?.toLowerCase();
    return address.slice(address.indexOf("/") + 1) === name || this.own().includes(address);
  }

  private readonly own = once(() => (this.tree.disk.git?.remoteUrls() ?? []).map(bare));
}
