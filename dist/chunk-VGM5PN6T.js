import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  render
} from "./chunk-4YY5EFQT.js";
import {
  writeFile
} from "./chunk-HPLRPCQX.js";
import {
  Git
} from "./chunk-3UAURHMW.js";
import {
  coverageOf,
  headlineOf
} from "./chunk-TB67U5C5.js";
import {
  urlPath
} from "./chunk-7S47NXMT.js";
import {
  EXIT_CODES
} from "./chunk-C4TAATFY.js";

// src/commands/output.ts
import path from "node:path";

// src/commands/terminal.ts
function wantsColour({ stdout, env }) {
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : Boolean(stdout.isTTY) && env.TERM !== "dumb";
}

// src/commands/output.ts
function linkerFor(git, directory, output = "page") {
  const [site, commit] = [git?.webAddress(), git?.commitOf("HEAD")];
  const fromPage = path.relative(path.dirname(path.resolve(directory, output)), directory).replaceAll(path.sep, "/");
  return (file, line) => {
    const inRepository = path.posix.join(git?.prefix ?? "", file);
    const isOnWeb = site && commit && !inRepository.startsWith("../");
    return `${isOnWeb ? `${site}/blob/${commit}/${urlPath(inRepository)}` : `./${urlPath(path.posix.join(fromPage, file))}`}${line ? `#L${line}` : ""}`;
  };
}
async function deliver(report, directory, options, terminal) {
  const { format, output, complianceOnly } = options;
  const git = ["sarif", "github", "html"].includes(format) ? Git.around(directory) : void 0;
  const link = format === "html" ? linkerFor(git, path.resolve(directory), output) : void 0;
  const colour = output === void 0 && wantsColour(terminal);
  const text = await render(report, format, {
    colour,
    link,
    prefix: git?.prefix,
    complianceOnly,
    seconds: process.uptime()
  });
  if (output === void 0) terminal.stdout.write(text);
  else {
    writeFile(path.resolve(directory, output), text);
    terminal.stderr.write(`${headlineOf(report)}. ${coverageOf(report)}
`);
  }
  return EXIT_CODES[report.result];
}

export {
  deliver
};
