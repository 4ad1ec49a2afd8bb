import { spawn } from "node:child_process";
import { LIMITS } from "../../model/limits.ts";
import { endWithRun } from "./sweeper.ts";

const LONGEST_OUTPUT = 4 * LIMITS.fileMegabytes * 2 ** 20;

export interface Execution {
  status: number | null;
  stdout: string;
  stderr: string;
  /** Why it did not run to its end. */
  trouble?: string;
}

const WATCH_MILLISECONDS = 100;

/**
 * Runs a program within its limits. It ends when the run does, and so do the programs that it has started. `watch`
 * is asked again and again for a reason to stop it sooner.
 */
export function execute(
  program: string,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
  watch?: (pid: number) => string | false,
): Promise<Execution> {
  // On Windows, Node itself ends the children of a process. Elsewhere each gets a process group of its own.
  const detached = process.platform !== "win32";
  const child = spawn(program, args, { cwd, env, detached, stdio: ["ignore", "pipe", "pipe"], windowsHide: true });
  const release = endWithRun(child.pid);
  const output = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  let [size, trouble]: [number, string?] = [0];
  const stop = (reason: string) => {
    trouble ??= reason;
    try {
      if (child.pid !== undefined) process.kill(detached ? -child.pid : child.pid, "SIGKILL");
    } catch {
      // It has just ended.
    }
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
  };
  const timer = setTimeout(
    stop,
    LIMITS.renderSeconds * 1000,
    `it ran for longer than the limit of ${LIMITS.renderSeconds} s`,
  );
  const check = () => {
    const reason = child.pid !== undefined && watch?.(child.pid);
    if (reason) stop(reason);
  };
  const watcher = watch && setInterval(check, WATCH_MILLISECONDS);
  for (const name of ["stdout", "stderr"] as const)
    child[name].on("data", (chunk: Buffer) => {
      if ((size += chunk.length) <= LONGEST_OUTPUT) output[name].push(chunk);
      else stop(`its output is larger than the limit of ${LONGEST_OUTPUT / 2 ** 20} MB`);
    });
  child.on("error", ({ message }) => (trouble ??= message));
  return new Promise((resolve) =>
    child.on("close", (status, signal) => {
      clearTimeout(timer);
      clearInterval(watcher);
      release();
      resolve({
        status,
        stdout: Buffer.concat(output.stdout).toString(),
        stderr: Buffer.concat(output.stderr).toString(),
        trouble: trouble ?? (signal ? `it exited with ${signal}` : undefined),
      });
    }),
  );
}
