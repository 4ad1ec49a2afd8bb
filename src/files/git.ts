import { spawnSync } from "node:child_process";
import path from "node:path";
import { once } from "../model/collections.ts";
import { failure } from "../model/problem.ts";
import { findProgram } from "./programs.ts";

/** File contents that replace those on disk; null stands for a file that is not there. */
export type FileContents = Map<string, Uint8Array | null>;

export interface Listing {
  /** Tracked files, and untracked ones that are not ignored. */
  files: string[];
  /** Of those: the untracked, the tracked symbolic links, the submodules, and what a sparse checkout left out. */
  untracked: string[];
  links: string[];
  submodules: string[];
  absent: string[];
  /** Folders that could not be looked into. */
  unreadable: string[];
}

/** A file or submodule of a commit. */
export interface GitEntry {
  mode: string;
  id: string;
}

export const SUBMODULE_MODE = "160000";
const LINK_MODE = "120000";

export const isPlainFile = ({ mode }: GitEntry): boolean => mode !== SUBMODULE_MODE && mode !== LINK_MODE;

/** The git repository around a folder. All paths are relative to that folder. */
export class Git {
  private constructor(
    private readonly directory: string,
    /** The folder's path from the top of the repository: empty, or ending in a slash. */
    readonly prefix: string,
  ) {}

  static around(directory: string): Git | undefined {
    const prefix = run(directory, ["rev-parse", "--show-prefix"]);
    return prefix && new Git(directory, prefix.toString().replace(/\n$/, ""));
  }

  readonly listing = once((): Listing => {
    const args = [
      "-c",
      "core.quotePath=false",
      "ls-files",
      "-z",
      "-t",
      "--stage",
      "--cached",
      "--others",
      "--exclude-standard",
    ];
    const { status, stdout, stderr } = spawnGit(this.directory, args);
    if (status !== 0) throw failure("git ls-files failed in this folder. Run git status to see what is wrong.");
    const unreadable = [...stderr.toString().matchAll(/could not open directory '(.*)\/'/g)].map(([, folder = ""]) =>
      this.fromTop(folder),
    );
    const listing: Listing = { files: [], untracked: [], links: [], submodules: [], absent: [], unreadable };
    for (const entry of stdout.toString().split("\0")) {
      const file = entry.slice(entry.startsWith("?") ? 2 : entry.indexOf("\t") + 1);
      // A file with a merge conflict is listed once for each side.
      if (!file || file === listing.files.at(-1)) continue;
      listing.files.push(file);
      if (entry.startsWith("S")) listing.absent.push(file);
      else if (entry.startsWith("?")) listing.untracked.push(file);
      else if (entry.startsWith(LINK_MODE, 2)) listing.links.push(file);
      else if (entry.startsWith(SUBMODULE_MODE, 2)) listing.submodules.push(file);
    }
    return listing;
  });

  isSparse(): boolean {
    return this.line(["config", "--bool", "core.sparseCheckout"]) === "true";
  }

  /** By their path from the top of the repository. Nothing if git lacks the commit. */
  entriesOf(commit: string): Map<string, GitEntry> | undefined {
    const output = run(this.directory, ["ls-tree", "-r", "-z", "--full-tree", "--end-of-options", commit])?.toString();
    if (output === undefined) return undefined;
    const entries = [...output.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)];
    return new Map(entries.map(([, mode = "", id = "", file = ""]) => [file, { mode, id }]));
  }

  /** As the commit names them, also where a shallow clone ends. */
  parentsOf(commit: string): string[] {
    const [header = ""] = (this.line(["cat-file", "commit", commit]) ?? "").split("\n\n");
    return header.match(/(?<=^parent )\w+$/gm) ?? [];
  }

  /** The commit at which a commit has a submodule. */
  submoduleAt(commit: string, folder: string): string | undefined {
    return this.line(["rev-parse", "--verify", "--quiet", `${commit}:${this.prefix}${folder}`]);
  }

  commitOf(revision: string): string | undefined {
    return this.line(["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
  }

  /** The remote's address in a browser, without any credentials. */
  webAddress(): string | undefined {
    const remote = this.line(["remote", "get-url", "origin"]) ?? "";
    const [, host, repository] =
      /^(?:https:\/\/(?:[^/]*@)?|(?:ssh:\/\/)?git@)([\w.-]+)[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
    return host && `https://${host}/${repository}`;
  }

  readonly remoteUrls = once((): string[] =>
    (this.line(["config", "--get-regexp", "^remote\\..*\\.(push)?url$"]) ?? "")
      .split("\n")
      .flatMap((line) => line.split(" ")[1] ?? []),
  );

  mergeBase(one: string, other: string): string | undefined {
    return this.line(["merge-base", "--end-of-options", one, other]);
  }

  /** The files in which the work tree differs from the commit. */
  changedFiles(from: string): string[] {
    const diff = [
      "diff",
      "--name-only",
      "-z",
      "--no-renames",
      "--no-relative",
      "--no-ext-diff",
      "--ignore-submodules=dirty",
      from,
      "--",
    ];
    // The listing has only what is under this folder.
    const untracked = this.prefix
      ? this.names(["ls-files", "-z", "--others", "--exclude-standard", "--full-name", ":/"])
      : this.listing().untracked;
    return [...this.names(diff), ...untracked].map((file) => this.fromTop(file));
  }

  contents(commit: string, files: string[]): FileContents {
    const input = files.map((file) => `${commit}:${path.posix.join(this.prefix, file)}\n`);
    const asked = input.map((line) => (/[\r\n]./s.test(line) ? "\n" : line));
    const blobs = this.batch(asked);
    if (!blobs)
      throw failure(
        "git cannot read the base's files. If this is a partial clone, let it reach its remote, or clone without a filter.",
      );
    return new Map(files.map((file, index) => [file, blobs[index] ?? null]));
  }

  /** Those of the blobs that are at hand. A partial clone that lacks one may give none. */
  blobs(ids: string[]): Map<string, Buffer> {
    const blobs = ids.length > 0 ? this.batch(ids.map((id) => `${id}\n`)) : [];
    return new Map(ids.flatMap((id, index) => (blobs?.[index] ? [[id, blobs[index]]] : [])));
  }

  /** The commit at which the work tree's history left `revision`. */
  baseOf(revision: string): string {
    const mergeBase = this.mergeBase(revision, "HEAD");
    if (mergeBase) return mergeBase;
    throw failure(
      this.commitOf(revision)
        ? `HEAD and "${revision}" share no history in this clone. If it is shallow, run git fetch --unshallow.`
        : `The base "${revision}" is not a commit of this repository. Check the name, or fetch it.`,
    );
  }

  private batch(lines: string[]): (Buffer | null)[] | undefined {
    const output = run(this.directory, ["cat-file", "--batch"], lines.join(""));
    let offset = 0;
    return (
      output &&
      lines.map(() => {
        const start = output.indexOf("\n", offset) + 1;
        const [, type, size] = /^[\da-f]+ (\w+) (\d+)$/.exec(output.toString("utf8", offset, start - 1)) ?? [];
        offset = size ? start + Number(size) + 1 : start;
        return type === "blob" ? output.subarray(start, start + Number(size)) : null;
      })
    );
  }

  private fromTop(file: string): string {
    return this.prefix ? path.posix.relative(`/${this.prefix}`, `/${file}`) : file;
  }

  private line(args: string[]): string | undefined {
    return run(this.directory, args)?.toString().trim();
  }

  private names(args: string[]): string[] {
    return this.must(args).toString().split("\0").filter(Boolean);
  }

  private must(args: string[]): Buffer {
    const output = run(this.directory, args);
    if (!output) throw failure(`git ${args[0]} failed in this folder. Run git status to see what is wrong.`);
    return output;
  }
}

function spawnGit(
  cwd: string,
  args: string[],
  input?: string,
): { status: number | null; stdout: Buffer; stderr: Buffer } {
  const program = findProgram("git");
  if (program === undefined) return { status: null, stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };
  const env = { ...process.env, LANGUAGE: "en" };
  return spawnSync(program, ["-c", "core.fsmonitor=false", ...args], { cwd, input, maxBuffer: Infinity, env });
}

function run(cwd: string, args: string[], input?: string): Buffer | undefined {
  const result = spawnGit(cwd, args, input);
  return result.status === 0 ? result.stdout : undefined;
}
