import { createHash } from "node:crypto";
import path from "node:path";
import type { Disk } from "../files/disk.ts";
import type { FileContents } from "../files/git.ts";
import { foldersAbove } from "../files/paths.ts";
import { collecting } from "../model/problem.ts";
import { KUSTOMIZATION_NAMES } from "../sources/kustomize/references.ts";
import type { ChangedFile, ChangedFiles } from "./changed-files.ts";
import type { GitHub } from "./client.ts";
import { patched } from "./diff.ts";

/** The changed files' contents, by their path from the folder of the run. */
export interface ChangeContents {
  /** To lay over the checkout where it lacks the change. */
  head: FileContents;
  base: FileContents;
  /** The head commit's version of the files that differ in the checkout, as they do in a merge. */
  shifted: Map<string, Buffer>;
}

const NOTHING = Buffer.alloc(0);
const MAY_MATTER = /\.(ya?ml|json|rego|tpl|env|properties)$|(^|\/)(Kustomization|Chart\.lock)$/i;
const RENDERED_FROM = ["Chart.yaml", ...KUSTOMIZATION_NAMES];

const blobId = (content: Buffer) => createHash("sha1").update(`blob ${content.length}\0`).update(content).digest("hex");

/**
 * The default checkout has neither the head commit nor the merge base, and may have no credentials to fetch them.
 * Most contents follow from the checkout and the patches; the rest come from git if it has them, or from the API.
 */
export async function contentsOf(
  github: GitHub,
  change: ChangedFiles,
  disk: Disk,
  prefix: string,
  isCheckedOut: boolean,
): Promise<ChangeContents> {
  const local = (filename: string) => path.posix.relative(`/${prefix}`, `/${filename}`);
  const listed = new Set(change.files.map(({ filename }) => filename));
  const matters = (filename: string): boolean => {
    const roots = foldersAbove(filename).flatMap((folder) =>
      RENDERED_FROM.map((name) => path.posix.join(folder, name)),
    );
    return MAY_MATTER.test(filename) || roots.some((root) => listed.has(root) || disk.kindOf(local(root)));
  };
  const fetchAt = async (commit: string, filename: string, sha?: string | null) => {
    const stored = disk.git?.commitOf(commit)
      ? disk.git.contents(commit, [local(filename)]).get(local(filename))
      : undefined;
    return stored ? Buffer.from(stored) : download(github, commit, filename, sha);
  };
  const headOf = async ({ filename, sha, patch }: ChangedFile, onDisk?: Buffer) => {
    if (onDisk && blobId(onDisk) === sha) return onDisk;
    const rebuilt = patched(onDisk ?? NOTHING, patch, "forward");
    if (rebuilt && blobId(rebuilt) === sha) return rebuilt;
    return matters(filename) && !patch?.includes("Subproject commit") ? fetchAt(change.head, filename, sha) : undefined;
  };

  const baseOf = async (filename: string) =>
    matters(filename) ? fetchAt(await change.mergeBase(), filename) : NOTHING;

  const contents: ChangeContents = { head: new Map(), base: new Map(), shifted: new Map() };
  for (const file of change.files) {
    const { filename, status, previous_filename: previous } = file;
    const name = local(filename);
    const onDisk = collecting([], () => disk.read(name));
    const head = status === "removed" ? undefined : await headOf(file, onDisk);
    if (!isCheckedOut || (head && !disk.kindOf(name))) contents.head.set(name, head ?? null);
    else if (head && onDisk && head !== onDisk) contents.shifted.set(name, head);

    if (!contents.base.has(name)) contents.base.set(name, null);
    if (status === "added" || status === "copied") continue;
    const oldName = status === "renamed" && previous ? previous : filename;
    if (oldName !== filename && !isCheckedOut && !listed.has(oldName)) contents.head.set(local(oldName), null);
    contents.base.set(local(oldName), undone(file, head) ?? (await baseOf(oldName)));
  }
  return contents;
}

/** What the file held before, if that follows from its patch. */
function undone({ status, changes, patch }: ChangedFile, head?: Buffer): Buffer | undefined {
  // GitHub counts no changes for a binary file either.
  if (status === "renamed" && changes === 0 && !head?.includes(0)) return head;
  return head || status === "removed" ? patched(head ?? NOTHING, patch, "back") : undefined;
}

async function download(
  { octokit, repo }: GitHub,
  commit: string,
  filename: string,
  sha?: string | null,
): Promise<Buffer> {
  if (sha) return Buffer.from((await octokit.rest.git.getBlob({ ...repo, file_sha: sha })).data.content, "base64");
  const { data } = await octokit.rest.repos.getContent({ ...repo, path: filename, ref: commit });
  if (Array.isArray(data) || data.type !== "file") return NOTHING;
  // Past 1 MB the content is left out.
  const isWhole = data.encoding === "base64";
  return Buffer.from(
    isWhole ? data.content : (await octokit.rest.git.getBlob({ ...repo, file_sha: data.sha })).data.content,
    "base64",
  );
}
