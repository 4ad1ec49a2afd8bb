// How Kustomize reads a remote entry: as a file to download, or as a folder of a git repository.
import { pathInside } from "../../files/archives.ts";
import type { RemoteRepository } from "../remote.ts";

export type RemoteEntry = { file: string } | { repository: RemoteRepository; folder: string };

const HOST = /^(?:git::)?((?:https?|ssh):\/\/\w[^/]*\/|[a-z][\w-]*@\w[\w.-]*[:/]|github\.com[:/])(.+)$/i;

/** The ways to say where the repository's path ends. Without any, it has two steps. */
const SPLITS = [/^(.*?_git\/[^/]*)(.*)$/, /^(.*?)\/\/(.*)$/, /^(.*?\.git)(.*)$/, /^([^/]+\/[^/]+)(.*)$/];

function inRepository(reference: string): RemoteEntry[] {
  const [location = "", query] = reference.split(/\?(.*)/s);
  const [, host = "", rest = ""] = HOST.exec(location) ?? [];
  const [, repository, below = ""] = SPLITS.map((each) => each.exec(rest)).find(Boolean) ?? [];
  const folder = /^[./]?\/*$/.test(below) ? "." : pathInside(below);
  if (!repository || folder === undefined) return [];
  const parameters = new URLSearchParams(query);
  const start = host.replace(/^github\.com[:/]$/i, "https://github.com/").replace(/^([\w-]+@[\w.-]+)\/$/, "$1:");
  const ref = parameters.get("ref") || parameters.get("version") || "HEAD";
  return [{ repository: { url: start + repository, ref }, folder }];
}

/** What a reference may stand for, in the order in which Kustomize tries that. */
export function readingsOf(reference: string, mayBeFolder: boolean): RemoteEntry[] {
  const file = /^https?:\/\//.test(reference) && URL.canParse(reference) ? [{ file: reference }] : [];
  if (!mayBeFolder || /\.(ya?ml|json)(\?|$)/i.test(reference)) return file;
  const isGit = /[?&]ref=|\.git(\/|\?|$)|\/_git\/|[^:]\/\//.test(reference);
  return [...(isGit ? [] : file), ...inRepository(reference)];
}
