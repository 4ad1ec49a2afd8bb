import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { projectFile, runNode } from "../process.js";
import { Repository } from "../repository.js";
import { PullRequest } from "./pull-request.js";
import { StandIn, TOKEN } from "./server.js";

/** A repository on the stand-in with a pull request, and a runner that checks it out and runs the built Action. */
export class Workflow {
  serverUrl = "https://github.example";
  actionFolder = projectFile("");

  constructor(base, change, options) {
    this.origin = new Repository().commit(base).branch().commit(change);
    this.pull = new PullRequest(this.origin);
    this.github = new StandIn(this.pull, options);
  }

  push(files) {
    this.origin.commit(files);
    return this;
  }

  pushToMain(files) {
    this.origin.git("checkout", "-q", "main");
    this.origin.commit(files).git("checkout", "-q", "change");
    return this;
  }

  /** The commit that `pull_request` runs on. */
  testMerge() {
    this.origin.git("checkout", "-q", "-B", "merge", "main");
    this.origin.git("merge", "-q", "--no-ff", "--no-edit", "change");
    this.origin.git("checkout", "-q", "change");
    return "merge";
  }

  /** As actions/checkout leaves it by default, and without credentials: one commit, and no way to fetch more. */
  checkOut(branch, { path = ".", archive = false, sparse, history = false, filter = sparse && "blob:none" } = {}) {
    const workspace = new Repository();
    const flags = [!history && "--depth=1", filter && `--filter=${filter}`, sparse && "--sparse"].filter(Boolean);
    this.origin.git("config", "uploadpack.allowFilter", "true");
    workspace.git("clone", "-q", ...flags, "--branch", branch, pathToFileURL(this.origin.directory).href, path);
    if (sparse) workspace.git("-C", path, "sparse-checkout", "set", ...sparse);
    workspace.git(
      "-C",
      path,
      "remote",
      ...(filter ? ["set-url", "origin", workspace.path("gone")] : ["remove", "origin"]),
    );
    if (archive) fs.rmSync(workspace.path(`${path}/.git`), { recursive: true });
    return workspace;
  }

  async run(inputs = {}, { event = "pull_request", payload, ref, branch, workspace, checkout, env } = {}) {
    branch ??= { pull_request: () => this.testMerge(), pull_request_target: () => "main" }[event]?.() ?? "change";
    workspace ??= this.checkOut(branch, checkout);
    payload ??= event.startsWith("pull_request")
      ? {
          pull_request: {
            number: 1,
            head: { sha: this.pull.head },
            base: { sha: this.origin.git("rev-parse", "main") },
          },
        }
      : {};
    const runner = new Repository({
      "event.json": JSON.stringify({ repository: { default_branch: "main" }, ...payload }),
      output: "",
      summary: "",
    });
    const action = parse(fs.readFileSync(`${this.actionFolder}/action.yml`, "utf8"));
    const unknown = Object.keys(inputs).filter((name) => !action.inputs[name]);
    if (unknown.length > 0) throw new Error(`action.yml has no input ${unknown}`);
    const values = Object.entries(action.inputs).map(([name, input]) => [
      name,
      inputs[name] ?? input.default?.replace("${{ github.token }}", TOKEN) ?? "",
    ]);
    this.github.requests = [];
    const result = await this.github.during(() =>
      runNode(`${this.actionFolder}/${action.runs.main}`, [], {
        cwd: workspace.directory,
        env: {
          ...Object.fromEntries(values.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
          GITHUB_API_URL: this.github.origin + this.github.base,
          GITHUB_SERVER_URL: this.serverUrl,
          GITHUB_REPOSITORY: "example/platform",
          GITHUB_EVENT_NAME: event,
          GITHUB_EVENT_PATH: runner.path("event.json"),
          GITHUB_REF: ref ?? `refs/heads/${branch}`,
          GITHUB_SHA: this.origin.git("rev-parse", branch),
          GITHUB_WORKSPACE: workspace.directory,
          GITHUB_OUTPUT: runner.path("output"),
          GITHUB_STEP_SUMMARY: runner.path("summary"),
          RUNNER_TEMP: runner.directory,
          ...env,
        },
      }),
    );
    if (this.github.departures.length > 0) throw new Error(this.github.departures.join("\n"));
    const outputs = Object.fromEntries(
      [...runner.read("output").matchAll(/^(.+)<<(.+)\r?\n(.*)\r?\n\2/gm)].map(([, name, , value]) => [name, value]),
    );
    if (!outputs.result) throw new Error(`The Action gave no result:\n${result.stdout}${result.stderr}`);
    const log = result.stdout + result.stderr;
    return {
      exit: result.exit,
      log,
      outputs,
      workspace,
      summary: runner.read("summary"),
      report: JSON.parse(fs.readFileSync(outputs["report-path"], "utf8")),
      commands: commandsIn(log),
      annotations: commandsIn(log)
        .filter(({ file }) => file)
        .map(({ name, file, line }) => `${name} ${file}:${line}`),
      writes: this.github.requests.filter((name) => !/^GET |graphql$/.test(name)),
    };
  }

  /** The summary comment, without its marker. */
  get summary() {
    const [first, ...others] = this.pull.issueComments;
    if (others.length > 0) throw new Error("There is more than one summary comment");
    return first?.body.replace(/\n<!--.*-->$/, "");
  }

  /** Where the open conversations are, as `file:line`, `file` or `file:outdated`. */
  get threads() {
    const roots = this.pull.currentComments().filter((comment) => !comment.in_reply_to_id);
    return roots
      .map(({ path, line, subject_type }) => (subject_type === "file" ? path : `${path}:${line ?? "outdated"}`))
      .sort();
  }
}

/** The workflow commands that a runner would find in a log. */
function commandsIn(log) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, properties = "", message] =
      /^\s*::([\w-]+) ?(.*?)::(.*)/.exec(line) ?? /##\[([\w-]+)(.*?)\](.*)/.exec(line) ?? [];
    const pairs = properties
      .split(",")
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/, 2).map((part) => part.replace(/%[\dA-F]{2}/g, decodeURIComponent)));
    return name ? [{ ...Object.fromEntries(pairs), name, message }] : [];
  });
}
