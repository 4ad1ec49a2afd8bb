import { blobsOf, filesBetween, followLine, hunkOf } from "./history.js";

export const BOT = { login: "github-actions[bot]", type: "Bot" };

export class Refusal extends Error {
  constructor(status, message, { errors, headers } = {}) {
    super(message);
    Object.assign(this, { status, errors, headers });
  }
}

/** The state of pull request 1, from the branch `change` into `main`, and GitHub's rules for commenting on it. */
export class PullRequest {
  reviews = [];
  comments = [];
  issueComments = [];
  resolved = new Set();
  /** Files whose diff is too large to be shown. */
  withoutPatch = new Set();
  /** Renamed files in which GitHub counts no changes, whatever they have. */
  uncounted = new Set();
  mostTreeEntries = 100_000;
  #blobs = new Map();
  #nextId = 5_000_000_000;

  constructor(repository) {
    this.repository = repository;
  }

  get head() {
    return this.repository.git("rev-parse", "change");
  }

  files(head = this.head, base = "main") {
    const files = filesBetween(this.repository, this.repository.git("merge-base", base, head), head);
    return files
      .map((file) => (this.withoutPatch.has(file.filename) ? { ...file, patch: undefined } : file))
      .map((file) => (this.uncounted.has(file.filename) ? { ...file, patch: undefined, changes: 0 } : file));
  }

  blob(id) {
    if (!this.#blobs.has(id)) this.#blobs = blobsOf(this.repository);
    return this.#blobs.get(id);
  }

  /** Why GitHub would refuse the comments, if it would. */
  objectionTo(commit, drafts) {
    if (!this.repository.git("rev-list", "main..change").split("\n").includes(commit))
      return "The commitOID is not part of the pull request";
    const files = this.files(commit);
    for (const { path, body, line, start_line: start, subject_type: subject } of drafts) {
      const file = files.find(({ filename }) => filename === path);
      if (Buffer.byteLength(body) > 65_536) return "Body is too long (maximum is 65536 characters)";
      if (!file) return "Path could not be resolved";
      if (subject === "file") continue;
      if (hunkOf(file.patch, line) < 0) return "Line could not be resolved";
      if (start !== undefined && (start >= line || hunkOf(file.patch, start) !== hunkOf(file.patch, line))) {
        return "start line must be part of the same hunk as the line";
      }
    }
    return undefined;
  }

  addComment(draft, commit = this.head, user = BOT) {
    const comment = {
      subject_type: "line",
      ...draft,
      id: this.#nextId++,
      user,
      original_commit_id: commit,
      original_line: draft.line,
    };
    this.comments.push(comment);
    return comment;
  }

  reply({ id, path, line, subject_type }, body) {
    return this.addComment({ path, line, subject_type, body, in_reply_to_id: id }, this.head, {
      login: "author",
      type: "User",
    });
  }

  addIssueComment(body, user = BOT) {
    this.issueComments.push({ id: this.#nextId++, body, user });
    return this.issueComments.at(-1);
  }

  /** The comments as they stand after the pushes since: moved, or outdated with a null line. */
  currentComments() {
    const { head } = this;
    return this.comments.map((comment) => {
      const { original_commit_id: commit, path } = comment;
      const follow = (line) =>
        line && commit !== head ? followLine(this.repository, commit, head, path, line) : (line ?? null);
      return comment.subject_type === "file"
        ? { ...comment, line: 1 }
        : { ...comment, line: follow(comment.line), start_line: follow(comment.start_line) };
    });
  }
}
