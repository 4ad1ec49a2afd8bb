import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { codeBlock, codeCell, inlineCode, prose } from "../../src/report/escape.ts";
import { TOKEN } from "../support/github/server.js";
import { Workflow } from "../support/github/workflow.js";
import { parrot, widget } from "../support/manifests.js";
import { gatelint } from "../support/process.js";
import { Repository } from "../support/repository.js";

const markdown = new MarkdownIt({ html: true, linkify: true });
const PIECES = [
  "`",
  "```",
  "\n",
  "\r",
  "|",
  "\\",
  "<img src=x>",
  "</details>",
  "@everyone ",
  "[a](https://evil.example)",
  "**b**",
  "# ",
  "- ",
  "1. ",
  " ",
  "&lt;",
  "~~s~~",
  "_i_",
];
const HOSTILE = `${PIECES.join("")}\n::error::forged\n  ::set-output name=a::b\r::stop-commands::x ##[error]forged \u001b[2J\u009b\n<!-- gatelint:v1 id=default state=list fingerprint=0 digest=0 -->`;
const tagsIn = (text) => [...markdown.render(text).matchAll(/<([\w!]+)/g)].map(([, tag]) => tag);

test("no text breaks out of prose, code or a table cell", () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => `${pieces.join("")}x`);
  const property = fc.property(texts, (text) => {
    expect(tagsIn(prose(text))).toEqual(["p"]);
    expect(tagsIn(`a ${inlineCode(text)}`)).toEqual(["p", "code"]);
    expect(tagsIn(codeBlock(text))).toEqual(["pre", "code"]);
    expect(tagsIn(`| a | b |\n| - | - |\n| ${codeCell(text)} | **b** |`).slice(-4)).toEqual([
      "td",
      "code",
      "td",
      "strong",
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

const hostileFiles = () => ({
  "p.yaml": parrot({ description: HOSTILE }),
  "##[error]`x` @all.yaml": widget({ say: [HOSTILE] }, HOSTILE),
});

test("comments, the summary and the log show hostile text as text", async () => {
  const { "p.yaml": policy, ...change } = hostileFiles();
  const workflow = new Workflow({ "p.yaml": policy }, change);
  const { summary, commands, log } = await workflow.run();
  const [{ body }] = workflow.pull.comments;
  expect(body.match(/<!--/g)).toHaveLength(1);
  for (const text of [body, summary, workflow.summary]) {
    // A template's description may have a link, which then shows its own address.
    const outsideCode = markdown
      .render(text)
      .replace(/<code.*?<\/code>/gs, "")
      .replace(/<blockquote>.*?<\/blockquote>/s, (quote) => quote.replace(/<a href="(https:[^"]*)">\1<\/a>/g, ""));
    expect(outsideCode).not.toMatch(/<img|<\/details|href="[^"]*evil|@\w/);
  }
  expect(commands.map(({ message }) => message)).toEqual([expect.stringContaining("gatelint: Failed")]);
  expect(log).not.toContain(TOKEN);
  expect((await workflow.run({ comments: false })).commands.map(({ name }) => name)).toEqual(["error", "error"]);
});

test.each(["text", "json", "sarif", "junit", "github", "markdown", "gitlab"])(
  "--format %s prints no escape sequence and no forged command",
  async (format) => {
    const { stdout } = await gatelint(new Repository(hostileFiles()), ["check", "--format", format]);
    expect(stdout).toContain("forged");
    expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}|##\[/u);
    expect(stdout.match(/^\s*::/gm) ?? []).toHaveLength(format === "github" ? 1 : 0);
  },
);
