import { forTerminal } from "../report/escape.ts";

/** What the CLI needs of its process, so that it can be called as a function. */
export interface Terminal {
  stdout: Pick<NodeJS.WriteStream, "write" | "isTTY">;
  stderr: Pick<NodeJS.WriteStream, "write" | "isTTY">;
  stdin: AsyncIterable<Uint8Array>;
  env: NodeJS.ProcessEnv;
}

export const say = ({ stdout }: Terminal, line: string): void => void stdout.write(`${forTerminal(line)}\n`);

export function wantsColour({ stdout, env }: Terminal): boolean {
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : Boolean(stdout.isTTY) && env.TERM !== "dumb";
}
