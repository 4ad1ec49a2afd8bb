// Follows a page of the manual as a reader would: it writes the page's files, and runs its commands.
import fs from "node:fs";
import { gatelint, projectFile } from "./process.js";
import { Repository } from "./repository.js";

// A block is a file if the text before it ends in "`PATH`:", and a session if its language is console.
const BLOCK = /(?:`([\w./-]+)`:\n\n)?```(\w+)\n(.*?)```/gs;

/** Gives each session as the page has it, and as it really goes. `section` is a heading's text. */
export async function follow(page, section, repository = new Repository()) {
  const whole = fs.readFileSync(projectFile(page), "utf8");
  const text = section ? whole.split(/^## /m).find((each) => each.startsWith(`${section}\n`)) : whole;
  const [written, real] = [[], []];
  for (const [, file, language, body] of text.matchAll(BLOCK)) {
    if (language !== "console") {
      if (file) repository.write({ [file]: body });
      continue;
    }
    for (const [, command, output] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const [program, ...args] = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
      const { stdout = "", stderr = "" } =
        program === "git" ? { said: repository.git(...args) } : await gatelint(repository, args);
      // "..." stands for lines that the page leaves out.
      const pattern = output
        .trim()
        .split(/^ *\.\.\.$\n?/m)
        .map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))
        .join("[^]*");
      const said = (stdout + stderr).trim();
      written.push(`${command}\n${output.trim()}`);
      real.push(`${command}\n${new RegExp(`^${pattern}$`).test(said) ? output.trim() : said}`);
    }
  }
  return { written, real, repository };
}
