import fs from "node:fs";
import path from "node:path";
import { once, remember } from "../model/collections.ts";
import { isGlob } from "../model/globs.ts";
import { LIMITS } from "../model/limits.ts";
import { failure, messageOf, ProblemError, UsageError } from "../model/problem.ts";
import { decode, type DecodedText } from "./encoding.ts";
import { Git, type Listing } from "./git.ts";
import { isInside } from "./paths.ts";

const NEVER_WALKED = new Set([".git", "node_modules"]);

// Windows has no way to refuse a link while opening.
const PLAIN_FILE = fs.constants.O_NOFOLLOW && fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK;

const NOT_PLAIN = ["\0", "\r", "\ufeff", "\ufffd"];

const mayLeave = (file: string) => file.includes("..") || file.includes(".git/") || path.isAbsolute(file);

/** The files around a root folder, read without letting a symbolic link lead anywhere that was not given. */
export class Disk {
  readonly root: string;
  readonly git: Git | undefined;
  /** The top of the repository, or else the root. */
  readonly top: string;
  private readonly given: string[];
  private readonly linkedFolders = new Map<string, boolean>();

  constructor(directory: string) {
    if (!fs.existsSync(directory) || !fs.statSync(directory).isDirectory()) {
      throw new UsageError(`${directory} is not a folder. Name one to run in, with -C or working-directory.`);
    }
    this.root = fs.realpathSync(directory);
    this.git = Git.around(this.root);
    this.given = [this.root];
    this.top = path.resolve(this.root, (this.git?.prefix ?? "").replace(/[^/]+/g, ".."));
  }

  listing(): Listing {
    return this.git?.listing() ?? { files: [], untracked: [], links: [], submodules: [], absent: [], unreadable: [] };
  }

  /** The files under the root that git does not ignore. */
  readonly files = once((): string[] => {
    const listed = this.listing().files;
    // An ignored folder inside a repository lists nothing, yet the user chose to run in it.
    return listed.length > 0 ? listed : this.walk(".");
  });

  /** Spells a path as reports do: from the root, with `/`. */
  relative(file: string): string {
    return (
      path.relative(this.root, path.resolve(this.root, file.replaceAll("\\", "/"))).replaceAll(path.sep, "/") || "."
    );
  }

  /** Opens a file or folder outside the root to reading, because the user named it. */
  allow(file: string): void {
    const absolute = path.resolve(this.root, file);
    if (!isInside(this.root, absolute) && fs.existsSync(absolute)) this.given.push(fs.realpathSync(absolute));
  }

  /** The path itself, or the folder under which a glob looks. */
  folderOf(pattern: string): string {
    const steps = pattern.split("/");
    return !isGlob(pattern) || this.kindOf(pattern)
      ? pattern
      : steps.slice(0, steps.findIndex(isGlob)).join("/") || ".";
  }

  kindOf(file: string): "file" | "directory" | undefined {
    try {
      const stats = fs.statSync(path.resolve(this.root, file), { throwIfNoEntry: false });
      return stats && (stats.isDirectory() ? "directory" : "file");
    } catch {
      return undefined;
    }
  }

  /** Where a symbolic link leads, if the file is one and that lies in the repository. */
  linkTarget(file: string): string | undefined {
    try {
      const absolute = path.resolve(this.root, file);
      const real = fs.lstatSync(absolute).isSymbolicLink() ? fs.realpathSync(absolute) : undefined;
      const isHere =
        real !== undefined &&
        isInside(this.top, real) &&
        !path.relative(this.top, real).split(path.sep).includes(".git");
      return isHere ? this.relative(real) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Every file under a folder, ignored by git or not. Links to folders are not entered, so there are no loops. */
  walk(folder: string): string[] {
    let entries;
    try {
      entries = fs.readdirSync(path.resolve(this.root, folder), { withFileTypes: true });
    } catch (error) {
      if (this.kindOf(folder) !== "directory") return [];
      throw failure(`The folder cannot be read (${messageOf(error)}). Check its permissions.`, folder);
    }
    return entries.flatMap((entry) => {
      const file = path.posix.join(folder, entry.name);
      if (NEVER_WALKED.has(entry.name)) return [];
      return entry.isDirectory() ? this.walk(file) : [file];
    });
  }

  text(file: string): DecodedText | undefined {
    const text = this.plainText(file);
    if (text !== undefined) return { text };
    const bytes = this.read(file);
    return bytes && decode(bytes);
  }

  /** The file's bytes, or nothing if there is no such file. */
  read(file: string): Buffer | undefined {
    const absolute = path.resolve(this.root, file);
    try {
      let stats = fs.lstatSync(absolute, { throwIfNoEntry: false });
      if (!stats) return undefined;
      const linked = stats.isSymbolicLink() || this.isBehindLink(file);
      if (linked || mayLeave(file)) this.guard(file, absolute, linked);
      if (linked) stats = fs.statSync(absolute);
      if (stats.size > LIMITS.fileMegabytes * 2 ** 20) {
        throw failure(
          `The file is larger than the limit of ${LIMITS.fileMegabytes} MB. Split it, or exclude it.`,
          file,
        );
      }
      return stats.isFile() ? fs.readFileSync(absolute) : undefined;
    } catch (error) {
      if (error instanceof ProblemError) throw error;
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ENOTDIR") return undefined;
      const isBadLink = code === "ELOOP" || code === "ENOENT";
      const cause = isBadLink
        ? "This symbolic link leads nowhere, or in a loop."
        : `The file cannot be read (${code}).`;
      throw failure(
        `${cause} ${isBadLink ? "Repair it, or exclude it" : "Change its permissions, or point policies and paths elsewhere"}.`,
        file,
      );
    }
  }

  /**
   * An ordinary UTF-8 file in one call, which is most of the time of a small change to a large repository. Gives
   * nothing for whatever `read` or `decode` has to look at.
   */
  private plainText(file: string): string | undefined {
    try {
      if (!PLAIN_FILE || mayLeave(file) || this.isBehindLink(file)) return undefined;
      const text = fs.readFileSync(`${this.root}/${file}`, { encoding: "utf8", flag: PLAIN_FILE as never });
      const isPlain = text.length > 0 && text.length < 2 ** 20 && !NOT_PLAIN.some((each) => text.includes(each));
      return isPlain ? text : undefined;
    } catch {
      return undefined;
    }
  }

  private isBehindLink(file: string): boolean {
    const folder = path.dirname(file);
    return remember(this.linkedFolders, folder, () => {
      const absolute = path.resolve(this.root, folder);
      const isInRoot = folder !== "." && !mayLeave(folder);
      return isInRoot
        ? this.isBehindLink(folder) || fs.lstatSync(absolute).isSymbolicLink()
        : fs.realpathSync(absolute) !== absolute;
    });
  }

  private guard(file: string, absolute: string, linked: boolean): void {
    const real = fs.realpathSync(absolute);
    const allowed = linked ? this.given : [...this.given, this.top];
    if (
      allowed.some((folder) => isInside(folder, real) && !path.relative(folder, real).split(path.sep).includes(".git"))
    )
      return;
    const start = linked ? "This symbolic link leads" : "This path leads";
    throw failure(
      `${start} outside the folders being checked, so it was not read. Copy the file in, or exclude it.`,
      file,
    );
  }
}
