import { createHash } from "node:crypto";
import type { Git } from "../files/git.ts";
import { chunksOf, unique } from "../model/collections.ts";
import { type GitHub, rateLimitWait } from "./client.ts";

const BLOBS_PER_QUERY = 100;
// A token has 1,000 requests an hour, for all of the repository's workflows.
const MOST_SINGLE_REQUESTS = 300;

export const blobId = (content: Buffer): string =>
  createHash("sha1").update(`blob ${content.length}\0`).update(content).digest("hex");

/** The contents of blobs: from git where it has them, then many to a query, and what a query cannot carry singly. */
export async function fetchBlobs(github: GitHub, git: Git | undefined, wanted: string[]): Promise<Map<string, Buffer>> {
  const ids = unique(wanted);
  const blobs = git?.blobs(ids) ?? new Map<string, Buffer>();
  const lacking = () => ids.filter((id) => !blobs.has(id));
  for (const chunk of lacking().length > 1 ? chunksOf(lacking(), BLOBS_PER_QUERY) : []) {
    // Binary, cut or re-encoded text has another hash, and so stays lacking.
    for (const content of await query(github, chunk)) blobs.set(blobId(content), content);
  }
  if (lacking().length > MOST_SINGLE_REQUESTS)
    throw new Error(`${lacking().length} files would take a request each; check out all files, with fetch-depth: 0`);
  for (const id of lacking()) {
    const { data } = await github.octokit.rest.git.getBlob({ ...github.repo, file_sha: id });
    blobs.set(id, Buffer.from(data.content, "base64"));
  }
  return blobs;
}

async function query({ octokit, repo }: GitHub, ids: string[]): Promise<Buffer[]> {
  const fields = ids.map((id, index) => `b${index}: object(oid: ${JSON.stringify(id)}) { ... on Blob { text } }`);
  try {
    const { repository } = await octokit.graphql<{ repository: Record<string, { text?: string | null } | null> }>(
      `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(" ")} } }`,
      { ...repo },
    );
    return Object.values(repository).flatMap((blob) => (typeof blob?.text === "string" ? Buffer.from(blob.text) : []));
  } catch (error) {
    if (rateLimitWait(error) !== undefined) throw error;
    return [];
  }
}
