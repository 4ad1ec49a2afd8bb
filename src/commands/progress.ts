import type { Terminal } from "./terminal.ts";

const QUIET_MILLISECONDS = 1000;
const INTERVAL_MILLISECONDS = 100;
const CLEAR_LINE = "\r\u001b[K";

/** A counter on a terminal's standard error, for runs that take a while. */
export function progressOn(
  { stderr, env }: Terminal,
  now = () => performance.now(),
): { show: (done: number, total: number) => void; clear: () => void } {
  let next = stderr.isTTY && env.TERM !== "dumb" ? now() + QUIET_MILLISECONDS : Infinity;
  let isShown = false;
  return {
    show: (done, total) => {
      if (now() < next) return;
      [next, isShown] = [now() + INTERVAL_MILLISECONDS, true];
      stderr.write(`${CLEAR_LINE}Checked ${done} of ${total} files`);
    },
    clear: () => void (isShown && stderr.write(CLEAR_LINE)),
  };
}
