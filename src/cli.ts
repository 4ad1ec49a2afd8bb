#!/usr/bin/env node
import { compilerFor, glanceAt, loadCommands } from "./commands/launch.ts";

let isLost = false;
process.stderr.on("error", () => undefined);
process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early, which changes nothing about the verdict.
  if (code === "EPIPE" || isLost) return;
  isLost = true;
  process.exitCode = 2;
  process.stderr.write(`gatelint: error: The output cannot be written (${code}). Make room, or use --output.\n`);
});

const args = process.argv.slice(2);
const check = glanceAt(args);
const compiler = compilerFor(check);
const { main, keepBytecode } = loadCommands(check);
void main(args, process, compiler).then((exitCode) => {
  compiler?.stop();
  if (!isLost) process.exitCode = exitCode;
  keepBytecode();
});
