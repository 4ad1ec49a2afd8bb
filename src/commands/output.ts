import path from "node:path";
import type { OutputOptions } from "../config/types.ts";
import { Git } from "../files/git.ts";
import { writeFile } from "../files/write.ts";
import { EXIT_CODES, type Report } from "../model/report.ts";
import { urlPath } from "../report/escape.ts";
import { coverageOf, headlineOf, type RenderContext } from "../report/phrases.ts";
import { render } from "../report/render.ts";
import { type Terminal, wantsColour } from "./terminal.ts";

/** Links lead to the commit on the web if the clone's remote tells where that is, or else to the files on disk. */
function linkerFor(git: Git | undefined, directory: string, output = "page"): RenderContext["link"] {
  const [site, commit] = [git?.webAddress(), git?.commitOf("HEAD")];
  const fromPage = path.relative(path.dirname(path.resolve(directory, output)), directory).replaceAll(path.sep, "/");
  return (file, line) => {
    const inRepository = path.posix.join(git?.prefix ?? "", file);
    const isOnWeb = site && commit && !inRepository.startsWith("../");
    return `${isOnWeb ? `${site}/blob/${commit}/${urlPath(inRepository)}` : `./${urlPath(path.posix.join(fromPage, file))}`}${line ? `#L${line}` : ""}`;
  };
}

/** Prints or saves the report, and gives the exit code. */
export async function deliver(
  report: Report,
  directory: string,
  options: OutputOptions,
  terminal: Terminal,
  fixCommand?: string,
): Promise<number> {
  const { format, output, complianceOnly } = options;
  const git = ["sarif", "github", "html", "gitlab"].includes(format) ? Git.around(directory) : undefined;
  const link = format === "html" ? linkerFor(git, path.resolve(directory), output) : undefined;
  const colour = output === undefined && wantsColour(terminal);
  const pieces = await render(report, format, {
    colour,
    link,
    prefix: git?.prefix,
    complianceOnly,
    fixCommand,
    seconds: process.uptime(),
  });
  if (output === undefined) for (const piece of pieces) terminal.stdout.write(piece);
  else {
    writeFile(path.resolve(directory, output), pieces);
    terminal.stderr.write(`${headlineOf(report)}. ${coverageOf(report)}\n`);
  }
  return EXIT_CODES[report.result];
}
