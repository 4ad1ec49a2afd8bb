import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  isGlob
} from "./chunk-IAI7ANPB.js";
import {
  ProblemError,
  UsageError,
  failure,
  messageOf
} from "./chunk-NBCAV3GC.js";
import {
  once,
  remember
} from "./chunk-C4TAATFY.js";

// src/sources/encoding.ts
import { isUtf8 } from "node:buffer";
var REMEDY = "Save the file as UTF-8.";
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first && second === 0) return "utf16le";
  return first === 254 && second === 255 || first === 0 && second ? "utf16be" : "utf8";
}
function toText(bytes, encoding) {
  if (encoding !== "utf16be") return bytes.toString(encoding);
  return Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le");
}
function decode(bytes) {
  const encoding = encodingOf(bytes);
  let text = toText(bytes, encoding);
  if (text.startsWith("\uFEFF")) text = text.slice(1);
  if (text.includes("\r")) text = text.replace(/\r+\n|\r/g, "\n");
  const lineOf = (character) => text.slice(0, Math.max(0, text.indexOf(character))).split("\n").length;
  if (text.includes("\0")) {
    const message = `The file has NUL bytes, so it is binary or its encoding is UTF-32 or mixed. ${REMEDY}`;
    return { text: text.replaceAll("\0", ""), fault: { line: lineOf("\0"), message } };
  }
  if (encoding === "utf8" && !isUtf8(bytes)) {
    const message = `This line is not valid UTF-8, and the encoding (a legacy code page?) cannot be told. ${REMEDY}`;
    return { text, fault: { line: lineOf("\uFFFD"), message } };
  }
  return { text };
}
function rewriteLines(bytes, rewrite) {
  const encoding = encodingOf(bytes);
  const original = toText(bytes, encoding);
  const mark = original.startsWith("\uFEFF") ? "\uFEFF" : "";
  const ending = /\r\n|\r|\n/.exec(original)?.[0] ?? "\n";
  const text = mark + rewrite(decode(bytes).text.split("\n")).join(ending);
  return encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
}

// src/sources/git.ts
import { spawnSync } from "node:child_process";
import path from "node:path";
var Git = class _Git {
  constructor(directory, prefix) {
    this.directory = directory;
    this.prefix = prefix;
  }
  directory;
  prefix;
  static around(directory) {
    const prefix = run(directory, ["rev-parse", "--show-prefix"]);
    return prefix && new _Git(directory, prefix.toString().replace(/\n$/, ""));
  }
  /** Tracked files, and untracked ones that are not ignored. */
  files() {
    return this.names(["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  }
  commitOf(revision) {
    return this.line(["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
  }
  /** The remote's address in a browser, without any credentials. */
  webAddress() {
    const remote = this.line(["remote", "get-url", "origin"]) ?? "";
    const [, host, repository] = /^(?:https:\/\/(?:[^/]*@)?|(?:ssh:\/\/)?git@)([\w.-]+)[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
    return host && `https://${host}/${repository}`;
  }
  mergeBase(one, other) {
    return this.line(["merge-base", "--end-of-options", one, other]);
  }
  /** The files in which the work tree, or else the commit `to`, differs from `from`. */
  changedFiles(from, to) {
    const diff = [
      "diff",
      "--name-only",
      "-z",
      "--no-renames",
      "--no-relative",
      "--no-ext-diff",
      from,
      ...to ? [to] : [],
      "--"
    ];
    const untracked = to ? [] : this.names(["ls-files", "-z", "--others", "--exclude-standard", "--full-name", ":/"]);
    return [...this.names(diff), ...untracked].map((file) => this.fromTop(file));
  }
  contents(commit, files) {
    const input = files.map((file) => `${commit}:${path.posix.join(this.prefix, file)}
`);
    const asked = input.map((line) => /[\r\n]./s.test(line) ? "\n" : line);
    const output = this.must(["cat-file", "--batch"], asked.join(""));
    const contents = /* @__PURE__ */ new Map();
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
  /** What the changed files held at the point where the work tree's history left `revision`. */
  overlayOfBase(revision) {
    const commit = this.commitOf(revision);
    if (!commit)
      throw failure(`The base "${revision}" is not a commit of this repository. Check the name, or fetch it.`);
    const mergeBase = this.mergeBase(commit, "HEAD");
    if (!mergeBase) {
      throw failure(
        `HEAD and "${revision}" share no history in this clone. If it is shallow, run git fetch --unshallow.`
      );
    }
    return this.contents(mergeBase, this.changedFiles(mergeBase));
  }
  fromTop(file) {
    return this.prefix ? path.posix.relative(`/${this.prefix}`, `/${file}`) : file;
  }
  line(args) {
    return run(this.directory, args)?.toString().trim();
  }
  names(args) {
    return this.must(args).toString().split("\0").filter(Boolean);
  }
  must(args, input) {
    const output = run(this.directory, args, input);
    if (!output) throw failure(`git ${args[0]} failed in this folder. Run git status to see what is wrong.`);
    return output;
  }
};
function run(cwd, args, input) {
  const result = spawnSync("git", ["-c", "core.fsmonitor=false", ...args], { cwd, input, maxBuffer: Infinity });
  return result.status === 0 ? result.stdout : void 0;
}

// src/sources/disk.ts
import fs from "node:fs";
import path2 from "node:path";

// src/model/limits.ts
var LIMITS = {
  fileMegabytes: 64,
  nestingDepth: 200,
  /** Values that aliases may add to one YAML document. */
  aliasValues: 2e5,
  renderSeconds: 120
};

// src/sources/disk.ts
var NEVER_WALKED = /* @__PURE__ */ new Set([".git", "node_modules"]);
function isInside(folder, file) {
  const relative = path2.relative(folder, file);
  return relative.split(path2.sep)[0] !== ".." && !path2.isAbsolute(relative);
}
var Disk = class {
  root;
  git;
  given;
  top;
  realFolders = /* @__PURE__ */ new Map();
  constructor(directory) {
    if (!fs.existsSync(directory) || !fs.statSync(directory).isDirectory()) {
      throw new UsageError(`${directory} is not a folder. Name one to run in, with -C or working-directory.`);
    }
    this.root = fs.realpathSync(directory);
    this.git = Git.around(this.root);
    this.given = [this.root];
    this.top = path2.resolve(this.root, (this.git?.prefix ?? "").replace(/[^/]+/g, ".."));
  }
  /** The files under the root that git does not ignore. */
  files = once(() => {
    const listed = this.git?.files() ?? [];
    return listed.length > 0 ? listed : this.walk(".");
  });
  /** Spells a path as reports do: from the root, with `/`. */
  relative(file) {
    return path2.relative(this.root, path2.resolve(this.root, file.replaceAll("\\", "/"))).replaceAll(path2.sep, "/") || ".";
  }
  /** Opens a file or folder outside the root to reading, because the user named it. */
  allow(file) {
    const absolute = path2.resolve(this.root, file);
    if (!isInside(this.root, absolute) && fs.existsSync(absolute)) this.given.push(fs.realpathSync(absolute));
  }
  /** The path itself, or the folder under which a glob looks. */
  folderOf(pattern) {
    const steps = pattern.split("/");
    return !isGlob(pattern) || this.kindOf(pattern) ? pattern : steps.slice(0, steps.findIndex(isGlob)).join("/") || ".";
  }
  kindOf(file) {
    try {
      return fs.statSync(path2.resolve(this.root, file)).isDirectory() ? "directory" : "file";
    } catch {
      return void 0;
    }
  }
  /** Every file under a folder, ignored by git or not. Links to folders are not entered, so there are no loops. */
  walk(folder) {
    let entries;
    try {
      entries = fs.readdirSync(path2.resolve(this.root, folder), { withFileTypes: true });
    } catch (error) {
      if (this.kindOf(folder) !== "directory") return [];
      throw failure(`The folder cannot be read (${messageOf(error)}). Check its permissions.`, folder);
    }
    return entries.flatMap((entry) => {
      const file = path2.posix.join(folder, entry.name);
      return NEVER_WALKED.has(entry.name) ? [] : entry.isDirectory() ? this.walk(file) : [file];
    });
  }
  /** The file's bytes, or nothing if there is no such file. */
  read(file) {
    const absolute = path2.resolve(this.root, file);
    try {
      let stats = fs.lstatSync(absolute, { throwIfNoEntry: false });
      if (!stats) return void 0;
      const folder = path2.dirname(absolute);
      const linked = stats.isSymbolicLink() || remember(this.realFolders, folder, () => fs.realpathSync(folder)) !== folder;
      if (linked || file.includes("..") || file.includes(".git/") || path2.isAbsolute(file))
        this.guard(file, absolute, linked);
      if (linked) stats = fs.statSync(absolute);
      if (stats.size > LIMITS.fileMegabytes * 2 ** 20) {
        throw failure(
          `The file is larger than the limit of ${LIMITS.fileMegabytes} MB. Split it, or exclude it.`,
          file
        );
      }
      return stats.isFile() ? fs.readFileSync(absolute) : void 0;
    } catch (error) {
      if (error instanceof ProblemError) throw error;
      const { code } = error;
      if (code === "ENOTDIR") return void 0;
      const isBadLink = code === "ELOOP" || code === "ENOENT";
      const cause = isBadLink ? "This symbolic link leads nowhere, or in a loop." : `The file cannot be read (${code}).`;
      throw failure(`${cause} Repair it, or exclude it.`, file);
    }
  }
  guard(file, absolute, linked) {
    const real = fs.realpathSync(absolute);
    const allowed = linked ? this.given : [...this.given, this.top];
    if (allowed.some((folder) => isInside(folder, real) && !path2.relative(folder, real).split(path2.sep).includes(".git")))
      return;
    const subject = linked ? "This symbolic link leads" : "This path leads";
    throw failure(
      `${subject} outside the folders being checked, so it was not read. Copy the file in, or exclude it.`,
      file
    );
  }
};

export {
  LIMITS,
  decode,
  rewriteLines,
  Git,
  isInside,
  Disk
};
