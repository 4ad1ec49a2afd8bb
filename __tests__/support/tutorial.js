// Follows a page of the manual as a reader would: it writes the page's files, and runs its commands.
import fs from "node:fs";
import { gatelint, projectFile } from "./process.js";
import { Repository } from "./repository.js";

// A block is a file if the text before it ends in "`PATH`:", or an edit of that file if its language is diff.
// It is a session if its language is console.
const BLOCK = /(?:`([\w./-]+)`:\n\n)?```(\w+)\n(.*?)```/gs;

/** The text with one hunk applied. The hunk has no header, and must fit in exactly one place. */
function edited(text, hunk) {
  const without = (sign) => hunk.replace(new RegExp(`^[${sign}].*\\n`, "gm"), "").replace(/^./gm, "");
  const pieces = text.split(without("+"));
  if (pieces.length !== 2) throw new Error(`This edit fits in ${pieces.length - 1} places:\n${hunk}`);
  return pieces.join(without("-"));
}

/** Gives each session as the page has it, and as it really goes. `section` is a heading's text. */
export async function follow(page, section, repository = new Repository()) {
  const whole = fs.readFileSync(projectFile(page), "utf8");
  const text = section ? whole.split(/^## /m).find((each) => each.startsWith(`${section}\n`)) : whole;
  const [written, real] = [[], []];
  let last;
  const run = async (program, ...args) => {
    if (program === "gatelint") return gatelint(repository, args);
    if (program === "echo" && args.join() === "$?") return { exit: 0, stdout: String(last.exit) };
    if (program !== "git") throw new Error(`${page} runs ${program}, which this test cannot do.`);
    repository.git(...args);
    return { exit: 0 };
  };
  for (const [, file, language, body] of text.matchAll(BLOCK)) {
    if (language !== "console") {
      if (file) repository.write({ [file]: language === "diff" ? edited(repository.read(file), body) : body });
      continue;
    }
    for (const [, command, output] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      last = await run(...command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', "")));
      const { stdout = "", stderr = "" } = last;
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
