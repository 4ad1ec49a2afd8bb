// Times the built CLI beside the pinned gator. Argument: a gatekeeper-library checkout; without one, rules/ is used.
import "../scratch-root.js";
import os from "node:os";
import path from "node:path";
import { projectFile } from "../../__tests__/support/process.js";
import { Repository, scratch } from "../../__tests__/support/repository.js";
import { differencesBetween, gatelintFindings, gatorFindings } from "../conformance/compare.js";
import { gatorVersion, tool, TOOLS_FOLDER } from "../tools.js";
import { measure, medians } from "./measure.js";
import { deliveries, pods, policySets } from "./workload.js";

const [checkout] = process.argv.slice(2);
const { five, all } = policySets(checkout);
const GATOR = [tool("gator"), "test", "--filename", ".", "--output", "json"];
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

tool("kustomize");
process.env.PATH = [TOOLS_FOLDER, process.env.PATH].join(path.delimiter);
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
