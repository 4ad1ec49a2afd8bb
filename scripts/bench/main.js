// Times the built CLI beside the pinned gator. Argument: a gatekeeper-library checkout; without one, rules/ is used.
import os from "node:os";
import path from "node:path";
import { projectFile } from "../../__tests__/support/process.js";
import { Repository, scratch } from "../../__tests__/support/repository.js";
import { differencesBetween, gatelintFindings, gatorFindings } from "../conformance/compare.js";
import "../scratch-root.js";
import { gatorVersion, tool, TOOLS_FOLDER } from "../tools.js";
import { measure, medians } from "./measure.js";
import { charts, deliveries, LARGE_SOURCES, overlays, pods, policySets } from "./workload.js";

const [checkout] = process.argv.slice(2);
const { five, all } = policySets(checkout);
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
heading("Policies", "Manifests", "Findings", "Cache", "gator", "gatelint", "Ratio");
const ROWS = [
  [five, 10, true, "cold"],
  [five, 10, true, "warm"],
  [all, 10, true, "cold"],
  [all, 10, true, "warm"],
  [all, 1000, true, "cold"],
  [all, 1000, false, "cold"],
];
for (const [policies, count, faulty, cache] of ROWS) {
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
  const [theirs, own] = medians(count > 100 ? 3 : 9, gator, ours);
  row(
    report.summary.constraints,
    count,
    report.findings.length,
    cache,
    shown(theirs),
    shown(own),
    (own.seconds / theirs.seconds).toFixed(2),
  );
}

/** The peer is the renderer on each folder in turn, piped to gator. */
function rendered(title, repository, renderer, folders, ...args) {
  const pipeline = `for each in "$@"; do ${renderer} "$each"; echo ---; done | gator test --filename policy --output json`;
  const peer = () => measure(repository.directory, ["sh", "-c", pipeline, "sh", ...folders]);
  const warm = gatelint(repository, scratch(), ...args);
  const { findings } = JSON.parse(warm().stdout());
  const [theirs, ...ours] = medians(folders.length > 10 ? 3 : 9, peer, gatelint(repository, undefined, ...args), warm);
  ours.forEach((own, index) =>
    row(
      title,
      findings.length,
      ["cold", "warm"][index],
      shown(theirs),
      shown(own),
      (own.seconds / theirs.seconds).toFixed(2),
    ),
  );
}

heading("Work", "Findings", "Cache", "Renderer and gator", "gatelint", "Ratio");
const changedLine = { "apps/app-7/base/web.yaml": overlays()["apps/app-7/base/web.yaml"].replace("web:1", "web:2") };
rendered(
  "One changed line among 700 kustomizations",
  new Repository()
    .commit({ ...all, ...overlays() })
    .branch()
    .commit(changedLine),
  "kustomize build",
  ["dev", "stage", "prod"].map((cluster) => `apps/app-7/${cluster}`),
  "--base",
  "main",
);
const chartFolders = Array.from({ length: 46 }, (_none, index) => `charts/app-${index}`);
rendered("All of 46 charts", new Repository({ ...all, ...charts(46) }), "helm template", chartFolders);

heading("Scaling", "Small", "Large", "Ratio");
const repositoryOf = (count) => new Repository().commit({ ...all, ...pods(count, { faulty: true, checkout }) });
const [hundred, thousand, tenThousand] = [100, 1000, 10_000].map(repositoryOf);
const scaling = (title, [small, large]) =>
  row(title, shown(small), shown(large), (large.seconds / small.seconds).toFixed(2));
scaling("All of 1,000 and of 10,000 manifests, cold, one run", medians(1, gatelint(thousand), gatelint(tenThousand)));
const cache = scratch();
const changes = [hundred, tenThousand].map((repository) => {
  const edited = Object.entries(pods(3, { faulty: true, checkout })).map(([file, text]) => [file, `# edited\n${text}`]);
  return gatelint(repository.branch().commit(Object.fromEntries(edited)), cache, "--base", "main");
});
changes[0]();
scaling("Three changed files among 100 and among 10,000, warm", medians(9, ...changes));

const edits = [100, 1000].map((count) =>
  gatelint(
    new Repository()
      .commit({ ...all, ...deliveries(count) })
      .branch()
      .commit(deliveries(1, 2)),
    cache,
    "--base",
    "main",
  ),
);
edits[0]();
scaling("One changed line among 100 and among 1,000 Flux deliveries, warm", medians(9, ...edits));

for (const [name, filesOf] of Object.entries(LARGE_SOURCES)) {
  // Kustomize's own time is quadratic, and passes the limit for a render well before 10,000.
  const counts = [1000, name === "overlay" ? 3000 : 10_000];
  const runs = counts.map((count) => gatelint(new Repository({ ...five, ...filesOf(count) })));
  scaling(
    `One ${name} of ${counts.map((count) => count.toLocaleString("en")).join(" and of ")} Pods under five constraints, cold, one run`,
    medians(1, ...runs),
  );
}
