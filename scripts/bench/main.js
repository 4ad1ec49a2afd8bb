// Times the built CLI beside the pinned gator. docs/performance.md has the arguments.
import { spawnSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { projectFile } from "../../__tests__/support/process.js";
import { Repository, scratch } from "../../__tests__/support/repository.js";
import { differencesBetween, gatelintFindings, gatorFindings } from "../conformance/compare.js";
import "../scratch-root.js";
import { gatorVersion, tool, TOOLS_FOLDER } from "../tools.js";
import { measure, medians } from "./measure.js";
import { publicWork } from "./public.js";
import { charts, chartsWithPolicies, deliveries, LARGE_SOURCES, overlays, pods, policySets } from "./workload.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: "string" } } });
const [checkout, ...publicCheckouts] = positionals;
const sets = policySets(checkout);
const { five, all } = sets;
const GATOR = [tool("gator"), "test", "--filename", ".", "--output", "json"];
["kustomize", "helm"].forEach(tool);
process.env.PATH = [TOOLS_FOLDER, process.env.PATH].join(path.delimiter);
const gatelint =
  ({ directory }, cache, ...args) =>
  () =>
    measure(directory, [
      process.execPath,
      projectFile("dist/cli.js"),
      "check",
      "--format",
      "json",
      "--cache-dir",
      cache ?? scratch(),
      ...args,
    ]);
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}
const shown = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

console.log(
  `gator ${gatorVersion()}, Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}, policies from ${checkout ? "gatekeeper-library" : "rules/"}`,
);

const COMPARISON = ["Work", "Constraints", "Findings", "Cache", "Peer", "gatelint", "Ratio"];
const compare = (title, { summary, findings }, cache, theirs, own) =>
  row(title, summary.constraints, findings.length, cache, shown(theirs), shown(own), ratioOf(own, theirs));
const ratioOf = (one, other) => (one.seconds / other.seconds).toFixed(2);

const PLAIN_ROWS = [
  [five, 10, true, "cold"],
  [five, 10, true, "warm"],
  [all, 10, true, "cold"],
  [all, 10, true, "warm"],
  [all, 1000, true, "cold"],
  [all, 1000, false, "cold"],
];

function plain() {
  heading(...COMPARISON);
  for (const [policies, count, faulty, cache] of PLAIN_ROWS) {
    const repository = new Repository({ ...policies, ...pods(count, { faulty, checkout }) });
    const [gator, ours] = [
      () => measure(repository.directory, GATOR),
      gatelint(repository, cache === "warm" ? scratch() : undefined),
    ];
    const expected = gatorFindings(gator().stdout());
    const [written, report] = [gatelint(repository, undefined, "--as-written"), ours].map((run) =>
      JSON.parse(run().stdout()),
    );
    const differences = differencesBetween(expected, gatelintFindings(written));
    if (differences.length > 0) throw new Error(`The findings differ:\n${differences.slice(0, 10).join("\n")}`);
    compare(`${count.toLocaleString("en")} manifests`, report, cache, ...medians(count > 100 ? 3 : 9, gator, ours));
  }
}

function roundsFor({ seconds }) {
  if (seconds > 20) return 1;
  return seconds > 3 ? 3 : 9;
}

/** The peer is the renderer on each folder in turn, piped to gator. */
function compareRendered({ title, repository, renderer, folders, args = [] }) {
  // A pipe would hide a failure, and the peer would seem fast.
  const renders = (folder) =>
    spawnSync("sh", ["-c", `${renderer} "$0"`, folder], { cwd: repository.directory, stdio: "ignore" }).status === 0;
  if (!folders.some(renders)) throw new Error(`${renderer} renders nothing for: ${title}.`);
  const pipeline = `for each in "$@"; do ${renderer} "$each"; echo ---; done | gator test --filename policy --output json`;
  const peer = () => measure(repository.directory, ["sh", "-c", pipeline, "sh", ...folders]);
  const warm = gatelint(repository, scratch(), ...args);
  const first = warm();
  const report = JSON.parse(first.stdout());
  const [theirs, ...ours] = medians(roundsFor(first), peer, gatelint(repository, undefined, ...args), warm);
  ours.forEach((own, index) => compare(title, report, ["cold", "warm"][index], theirs, own));
}

const changeOf = (files, edits) => new Repository().commit(files).branch().commit(edits);
const withEdit = (files, file, ...edit) => changeOf(files, { [file]: files[file].replace(...edit) });

function rendered() {
  heading(...COMPARISON);
  compareRendered({
    title: "One line among 700 kustomizations",
    repository: withEdit({ ...all, ...overlays() }, "apps/app-7/base/web.yaml", "web:1", "web:2"),
    renderer: "kustomize build",
    folders: ["dev", "stage", "prod"].map((cluster) => `apps/app-7/${cluster}`),
    args: ["--base", "main"],
  });
  compareRendered({
    title: "All of 46 charts",
    repository: new Repository({ ...all, ...charts(46) }),
    renderer: "helm template",
    folders: Array.from({ length: 46 }, (_none, index) => `charts/app-${index}`),
  });
}

function publicRepositories() {
  if (publicCheckouts.length > 0) heading(...COMPARISON);
  for (const each of publicCheckouts) publicWork(each, sets).forEach(compareRendered);
}

const scale = (title, rounds, runs) => {
  const [small, large] = medians(rounds, ...runs);
  row(title, shown(small), shown(large), ratioOf(large, small));
};

function scaling() {
  heading("Work", "Small", "Large", "Ratio");
  const bumps = [40, 400].map((count) =>
    withEdit(chartsWithPolicies(count, five), "charts/app-7/values.yaml", "v1", "v2"),
  );
  scale(
    "One image tag among 40 and among 400 charts, with five constraints in a chart, cold",
    9,
    bumps.map((each) => gatelint(each, undefined, "--base", "main")),
  );

  const faulty = (count) => pods(count, { faulty: true, checkout });
  const edited = Object.fromEntries(Object.entries(faulty(3)).map(([file, text]) => [file, `# edited\n${text}`]));
  const cache = scratch();
  const warm = (title, repositories) => {
    const runs = repositories.map((each) => gatelint(each, cache, "--base", "main"));
    runs[0]();
    scale(`${title}, warm`, 9, runs);
  };
  warm(
    "Three changed files among 100 and among 10,000",
    [100, 10_000].map((count) => changeOf({ ...all, ...faulty(count) }, edited)),
  );
  warm(
    "One line among 100 and among 1,000 Flux deliveries",
    [100, 1000].map((count) => changeOf({ ...all, ...deliveries(count) }, deliveries(1, 2))),
  );
  scale(
    "All of 1,000 and of 10,000 manifests, cold, one run",
    1,
    [1000, 10_000].map((count) => gatelint(new Repository().commit({ ...all, ...faulty(count) }))),
  );
}

function largeSources() {
  heading("Work", "Small", "Large", "Ratio");
  for (const [name, filesOf] of Object.entries(LARGE_SOURCES)) {
    // Kustomize's own time is quadratic, and passes the limit for a render well before 10,000.
    const counts = [1000, name === "overlay" ? 3000 : 10_000];
    scale(
      `One ${name} of ${counts.map((count) => count.toLocaleString("en")).join(" and of ")} Pods under five constraints, cold, one run`,
      1,
      counts.map((count) => gatelint(new Repository({ ...five, ...filesOf(count) }))),
    );
  }
}

const TABLES = { plain, rendered, public: publicRepositories, scaling, large: largeSources };
for (const name of values.only?.split(",") ?? Object.keys(TABLES)) {
  if (!TABLES[name]) throw new Error(`--only takes ${Object.keys(TABLES).join(", ")}, and not ${name}.`);
  TABLES[name]();
}
