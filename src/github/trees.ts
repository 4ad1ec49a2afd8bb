import type { Git, GitEntry } from "../files/git.ts";
import { remember } from "../model/collections.ts";
import { type GitHub, GitHubLimit } from "./client.ts";

/** A commit's files and submodules, by their path from the top of the repository. */
export type Entries = Map<string, GitEntry>;

/** Lists commits: from git if it has them, or else from the API. */
export class Trees {
  private readonly known = new Map<string, Promise<Entries>>();

  constructor(
    private readonly github: GitHub,
    private readonly git?: Git,
  ) {}

  async of(commit: string): Promise<Entries> {
    return remember(this.known, commit, async () => this.git?.entriesOf(commit) ?? this.download(commit));
  }

  private async download(sha: string): Promise<Entries> {
    const { octokit, repo } = this.github;
    const whole = (await octokit.rest.git.getTree({ ...repo, tree_sha: sha, recursive: "true" })).data;
    const { tree, truncated } = whole.truncated
      ? (await octokit.rest.git.getTree({ ...repo, tree_sha: sha })).data
      : whole;
    if (truncated) throw new GitHubLimit("a folder has too many files for GitHub to list");
    const entries: Entries = new Map();
    for (const { path, type, mode, sha: id } of tree) {
      if (type !== "tree") entries.set(path, { mode, id });
      else if (whole.truncated) for (const [file, entry] of await this.of(id)) entries.set(`${path}/${file}`, entry);
    }
    return entries;
  }
}
