import { createHash } from "node:crypto";
import type { Git } from "../files/git.ts";
import { chunksOf, unique } from "../model/collections.ts";
import { type GitHub, GitHubLimit, rateLimitWait } from "./client.ts";

const BLOBS_PER_QUERY = 250;
// A query that fails, perhaps for its size, is tried again in parts of this many.
const BLOBS_PER_SMALL_QUERY = 50;
const MOST_WELCOME = 2000;
// A token has 1,000 requests an hour, for all of the repository's workflows.
const MOST_SINGLE_REQUESTS = 300;

export const blobId = (content: Buffer): string =>
  createHash("sha1").update(`blob ${content.length}\0`).update(content).digest("hex");

/**
 * The contents of blobs: from git where it has them, then many to a query, and what a query cannot carry singly. Those
 * that are only `welcome` never get a request of their own, unless there is just one.
 */
export async function fetchBlobs(
  github: GitHub,
  git: Git | undefined,
  needed: string[],
  welcome: string[] = [],
): Promise<Map<string, Buffer>> {
  const all = unique([...needed, ...welcome.slice(0, MOST_WELCOME)]);
  const blobs = git?.blobs(all) ?? new Map<string, Buffer>();
  const unknown = all.filter((id) => !blobs.has(id));
  for (const chunk of unknown.length > 1 ? chunksOf(unknown, BLOBS_PER_QUERY) : []) {
    // Binary, cut or re-encoded text has another hash, and so stays lacking.
    for (const content of await query(github, chunk)) blobs.set(blobId(content), content);
  }
  const lacking = unknown.length === 1 ? unknown : unique(needed).filter((id) => !blobs.has(id));
  if (lacking.length > MOST_SINGLE_REQUESTS) throw new GitHubLimit(`${lacking.length} files would take a request each`);
  for (const id of lacking) {
    const { data } = await github.octokit.rest.git.getBlob({ ...github.repo, file_sha: id });
    blobs.set(id, Buffer.from(data.content, "base64"));
  }
  return blobs;
}

async function query(github: GitHub, ids: string[]): Promise<Buffer[]> {
  const { octokit, repo } = github;
  const fields = ids.map((id, index) => `b${index}: object(oid: ${JSON.stringify(id)}) { ... on Blob { text } }`);
  try {
    const { repository } = await octokit.graphql<{ repository: Record<string, { text?: string | null } | null> }>(
      `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(" ")} } }`,
      { ...repo },
    );
    return Object.values(repository).flatMap((blob) => (typeof blob?.text === "string" ? Buffer.from(blob.text) : []));
  } catch (error) {
    if (rateLimitWait(error) !== undefined) throw error;
    const contents: Buffer[] = [];
    for (const part of ids.length > BLOBS_PER_SMALL_QUERY ? chunksOf(ids, BLOBS_PER_SMALL_QUERY) : [])
      contents.push(...(await query(github, part)));
    return contents;
  }
}
