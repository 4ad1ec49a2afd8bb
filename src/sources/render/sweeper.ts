// Checking blocks the main thread, so no handler of a signal could run in time. A shell outlives the process instead.
import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { once } from "../../model/collections.ts";

/** Each line has all that is left to do: the process groups to end, a colon, and the folder to remove. */
const SCRIPT = `
while IFS= read -r line; do last=$line; done
for group in \${last%%:*}; do kill -s KILL -- "-$group" 2>/dev/null; done
[ -z "\${last#*:}" ] || rm -rf -- "\${last#*:}"`;

const groups = new Set<number>();
let folder = "";

/** It holds standard error open, so that callers wait for it. */
const sweeper = once((): Socket | undefined => {
  if (process.platform === "win32") return undefined;
  const child = spawn("/bin/sh", ["-c", SCRIPT], {
    detached: true,
    env: { PATH: "/usr/bin:/bin" },
    stdio: ["pipe", "ignore", 2],
  });
  child.on("error", () => undefined).unref();
  return (child.stdin as Socket | null)?.on("error", () => undefined).unref();
});

const tell = () => void sweeper()?.write(`${[...groups].join(" ")}:${folder}\n`);

/** In place of the one before. An empty path stands for none. */
export function removeAfterRun(path: string): void {
  folder = path.includes("\n") ? "" : path;
  tell();
}

/** Gives the function to call once the process group has ended. */
export function endWithRun(group: number | undefined): () => void {
  if (group === undefined) return () => undefined;
  groups.add(group);
  tell();
  return () => {
    groups.delete(group);
    tell();
  };
}
