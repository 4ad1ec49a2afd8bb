import { spawnSync } from "node:child_process";
import path from "node:path";
import { failure } from "../model/problem.ts";

/** File contents that replace those on disk; null stands for a file that is not there. */
export type FileContents = Map<string, Uint8Array | null>;

export interface Listing {
  /** Tracked files, and untracked ones that are not ignored. */
  files: string[];
  /** Of those: the tracked symbolic links, the submodules, and what a sparse checkout left out. */
  links: string[];
  submodules: string[];
  absent: string[];
  /** Folders that could not be looked into. */
  unreadable: string[];
}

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

  listing(): Listing {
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
    const listing: Listing = { files: [], links: [], submodules: [], absent: [], unreadable };
    for (const entry of stdout.toString().split("\0")) {
      const file = entry.slice(entry.startsWith("?") ? 2 : entry.indexOf("\t") + 1);
      // A file with a merge conflict is listed once for each side.
      if (!file || file === listing.files.at(-1)) continue;
      listing.files.push(file);
      if (entry.startsWith("S")) listing.absent.push(file);
      else if (!entry.startsWith("?") && entry.startsWith("120000", 2)) listing.links.push(file);
      else if (!entry.startsWith("?") && entry.startsWith("160000", 2)) listing.submodules.push(file);
    }
    return listing;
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

  remoteUrls(): string[] {
    return (this.line(["config", "--get-regexp", "^remote\\..*\\.(push)?url$"]) ?? "")
      .split("\n")
      .flatMap((line) => line.split(" ")[1] ?? []);
  }

  mergeBase(one: string, other: string): string | undefined {
    return this.line(["merge-base", "--end-of-options", one, other]);
  }

  /** The files in which the work tree, or else the commit `to`, differs from `from`. */
  changedFiles(from: string, to?: string): string[] {
    const diff = [
      "diff",
      "--name-only",
      "-z",
      "--no-renames",
      "--no-relative",
      "--no-ext-diff",
      "--ignore-submodules=dirty",
      from,
      ...(to ? [to] : []),
      "--",
    ];
    const untracked = to ? [] : this.names(["ls-files", "-z", "--others", "--exclude-standard", "--full-name", ":/"]);
    return [...this.names(diff), ...untracked].map((file) => this.fromTop(file));
  }

  contents(commit: string, files: string[]): FileContents {
    const input = files.map((file) => `${commit}:${path.posix.join(this.prefix, file)}\n`);
    const asked = input.map((line) => (/[\r\n]./s.test(line) ? "\n" : line));
    const output = this.must(["cat-file", "--batch"], asked.join(""));
    const contents: FileContents = new Map();
    let offset = 0;
    for (const file of files) {
      const headerEnd = output.indexOf("\n", offset);
      const [, type, size] = /^[\da-f]+ (\w+) (\d+)$/.exec(output.toString("utf8", offset, headerEnd)) ?? [];
      offset = headerEnd + 1;
      contents.set(file, type === "blob" ? output.subarray(offset, offset + Number(size)) : null);
      if (size) offset += Number(size) + 1;
    }
    return contents;
  }

  /** The commit at which the work tree's history left `revision`. */
  baseOf(revision: string): string {
    const commit = this.commitOf(revision);
    if (!commit)
      throw failure(`The base "${revision}" is not a commit of this repository. Check the name, or fetch it.`);
    const mergeBase = this.mergeBase(commit, "HEAD");
    if (!mergeBase) {
      throw failure(
        `HEAD and "${revision}" share no history in this clone. If it is shallow, run git fetch --unshallow.`,
      );
    }
    return mergeBase;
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

  private must(args: string[], input?: string): Buffer {
    const output = run(this.directory, args, input);
    if (!output) throw failure(`git ${args[0]} failed in this folder. Run git status to see what is wrong.`);
    return output;
  }
}

const spawnGit = (cwd: string, args: string[], input?: string) =>
  spawnSync("git", ["-c", "core.fsmonitor=false", ...args], {
    cwd,
    input,
    maxBuffer: Infinity,
    env: { ...process.env, LANGUAGE: "en" },
  });

function run(cwd: string, args: string[], input?: string): Buffer | undefined {
  const result = spawnGit(cwd, args, input);
  return result.status === 0 ? result.stdout : undefined;
}
