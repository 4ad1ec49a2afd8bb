import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { scratch } from "../../__tests__/support/repository.js";

const output = path.join(scratch(), "output");
const usage = path.join(scratch(), "usage");

/** Runs a whole process under GNU time, which knows its peak memory. */
export function measure(cwd, command) {
  const descriptor = fs.openSync(output, "w");
  const started = performance.now();
  const { error, status, stderr } = spawnSync("time", ["-f", "%M", "-o", usage, ...command], {
    cwd,
    // A bare environment, since settings such as NODE_EXTRA_CA_CERTS add to Node's start.
    env: { PATH: process.env.PATH },
    stdio: ["ignore", descriptor, "pipe"],
  });
  const seconds = (performance.now() - started) / 1000;
  fs.closeSync(descriptor);
  if (error) throw new Error("The benchmark needs GNU time on the PATH (Debian's package time).");
  if (status > 1) throw new Error(`${command.join(" ")} exited with ${status}: ${stderr}`);
  return {
    seconds,
    megabytes: Number(fs.readFileSync(usage, "utf8").trim().split("\n").at(-1)) / 1024,
    stdout: () => fs.readFileSync(output, "utf8"),
  };
}

/** Takes turns between the runners, so that a busy moment hits them alike. */
export function medians(rounds, ...runners) {
  const samples = Array.from({ length: rounds }, () => runners.map((run) => run()));
  return runners.map((_run, index) => {
    const own = samples.map((round) => round[index]);
    return {
      seconds: own.map(({ seconds }) => seconds).sort((a, b) => a - b)[rounds >> 1],
      megabytes: Math.max(...own.map(({ megabytes }) => megabytes)),
    };
  });
}
