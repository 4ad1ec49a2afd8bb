#!/usr/bin/env node
import { main } from "./commands/main.ts";

// A reader such as `head` may close the pipe early, which changes nothing about the verdict.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

void main(process.argv.slice(2), process).then((exitCode) => (process.exitCode = exitCode));
