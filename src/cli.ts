#!/usr/bin/env node
import { loadCommands } from "./commands/launch.ts";

// A reader such as `head` may close the pipe early, which changes nothing about the verdict.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const args = process.argv.slice(2);
const { main, keepBytecode } = loadCommands(args);
void main(args, process).then((exitCode) => {
  process.exitCode = exitCode;
  keepBytecode();
});
