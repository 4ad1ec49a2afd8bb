import { spawnSync } from "node:child_process";
import type { Cache } from "../../../files/cache.ts";
import type { Tree } from "../../../files/tree.ts";
import { remember } from "../../../model/collections.ts";
import { digestOf } from "../../../model/digest.ts";
import { LIMITS } from "../../../model/limits.ts";
import { packageFile } from "../../../package-files.ts";
import type { Answer, Question, RemoteChart } from "./protocol.ts";

function ask(question: Question): Answer {
  const { NODE_EXTRA_CA_CERTS, SystemRoot } = process.env;
  const { stdout, status } = spawnSync(process.execPath, [packageFile("dist/fetch-chart.js")], {
    input: JSON.stringify(question),
    env: { NODE_EXTRA_CA_CERTS, SystemRoot },
    encoding: "utf8",
    timeout: LIMITS.fetchSeconds * 1000,
    killSignal: "SIGKILL",
    maxBuffer: 2 * LIMITS.chartMegabytes * 2 ** 20,
  });
  return status === 0
    ? (JSON.parse(stdout) as Answer)
    : { error: `it did not come within the limits of ${LIMITS.fetchSeconds} s and ${LIMITS.chartMegabytes} MB` };
}

const answers = new WeakMap<Cache, Map<string, Answer>>();

/** The tree with the chart in `folder`, or why that cannot be had. A run asks for a version once, and keeps it by its digest. */
export function withRemoteChart(
  tree: Tree,
  chart: RemoteChart,
  folder: string,
  cache: Cache,
): { tree: Tree } | { error: string } {
  if (chart.name !== undefined && !/^\w[\w.-]*(\/\w[\w.-]*)*$/.test(chart.name))
    return { error: "that is not the name of a chart" };
  const once = (question: Question) =>
    remember(
      remember(answers, cache, () => new Map<string, Answer>()),
      digestOf(question),
      () => ask(question),
    );
  const found = once({ find: chart });
  if (!("archive" in found)) return found as { error: string };
  const key = found.archive.digest && `chart-${found.archive.digest}`;
  const cached = key ? cache.getJson<Answer>(key) : undefined;
  const answer = cached ?? once({ download: found.archive });
  if (!("files" in answer)) return answer as { error: string };
  if (key && !cached) cache.putJson(key, answer);
  return {
    tree: tree.with(
      new Map(Object.entries(answer.files).map(([file, text]) => [`${folder}/${file}`, Buffer.from(text, "base64")])),
    ),
  };
}
