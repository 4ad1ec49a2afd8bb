import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** Everything that tests write goes under this folder, which is removed when they end. */
export const scratch = () =>
  fs.realpathSync(fs.mkdtempSync(path.join(process.env.GATELINT_TEST_ROOT ?? os.tmpdir(), "t-")));

export const GIT_ENV = {
  GIT_CONFIG_GLOBAL: process.platform === "win32" ? "NUL" : "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
};

/** A folder of files, and a real git repository once something is committed. */
export class Repository {
  constructor(files = {}, directory = scratch()) {
    this.directory = directory;
    this.write(files);
  }

  path(file) {
    return path.join(this.directory, file);
  }

  /** A null removes the file. */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      if (content === null) fs.rmSync(this.path(file));
      else fs.writeFileSync(this.path(file), content);
    }
    return this;
  }

  read(file) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  gitBytes(...args) {
    const identity = ["-c", "user.name=tests", "-c", "user.email=tests@example.com", "-c", "core.quotePath=false"];
    return execFileSync("git", [...identity, ...args], {
      cwd: this.directory,
      env: { ...process.env, ...GIT_ENV },
      maxBuffer: Infinity,
      stdio: "pipe",
    });
  }

  git(...args) {
    return this.gitBytes(...args)
      .toString()
      .trimEnd();
  }

  commit(files = {}) {
    if (!fs.existsSync(this.path(".git"))) this.git("init", "-q", "-b", "main");
    this.write(files).git("add", "-A");
    this.git("commit", "-q", "--allow-empty", "-m", "change");
    return this;
  }

  branch(name = "change") {
    this.git("checkout", "-q", "-B", name);
    return this;
  }
}

/** The files under a folder, by their path from it. */
export function filesIn(folder) {
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    names.sort().map((name) => [name.replaceAll("\\", "/"), fs.readFileSync(path.join(folder, name), "utf8")]),
  );
}
