// Draws pull request pages from what the built Action posts on the stand-in.
// Arguments: the path of Chromium and, to draw a large and a fixed change too, a folder for them.
import MarkdownIt from "markdown-it";
import { chromium } from "playwright-core";
import { Workflow } from "../__tests__/support/github/workflow.js";
import { deployment } from "../__tests__/support/manifests.js";
import { projectFile } from "../__tests__/support/process.js";
import { filesIn } from "../__tests__/support/repository.js";
import { reviewExample } from "./demo-review.js";
import "./scratch-root.js";

const STYLE = `
  body { margin: 10px; color: #1f2328; font: 14px/1.5 system-ui, sans-serif; }
  main { margin-bottom: 12px; border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden; }
  header { padding: 8px 14px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0; }
  .diff { margin: 0; padding: 4px 0; background: #dafbe1; border-bottom: 1px solid #d1d9e0; }
  .diff span { display: inline-block; width: 44px; padding-right: 12px; color: #59636e; text-align: right; }
  article { padding: 0 14px; }
  article code { padding: 2px 5px; border-radius: 5px; background: #eff1f3; font-size: 12px; }
  article pre { padding: 10px 12px; border-radius: 6px; background: #eff1f3; white-space: pre-wrap; }
  article pre code { padding: 0; }
  article pre:has(.language-suggestion)::before { content: "Suggested change\\A"; color: #59636e; }
  details { margin-bottom: 8px; }
  blockquote { margin: 0; padding-left: 12px; border-left: 3px solid #d1d9e0; }
  blockquote, footer { color: #59636e; }
  a { color: #0969da; text-decoration: none; }
  footer { font-size: 12px; text-align: right; }`;
const THREADS_DRAWN = 3;

const markdown = new MarkdownIt({ html: true });
const box = (title, above, body) =>
  `<main><header>${title}</header>${above}<article>${markdown.render(body)}</article></main>`;

function thread({ origin }, { path, line, body, original_commit_id: commit, user }) {
  if (user.type !== "Bot") return box(`<b>${user.login}</b> replied`, "", body);
  const source = origin
    .git("show", `${commit}:${path}`)
    .split("\n")
    .slice(0, line ?? 0);
  const diff = source.map((text, index) => `<span>${index + 1}</span>+ ${markdown.utils.escapeHtml(text)}`).slice(-4);
  return box(`<code>${path}</code>`, `<pre class="diff">${diff.join("\n")}</pre>`, body);
}

async function draw(workflow, file) {
  const page = await browser.newPage({ viewport: { width: 800, height: 100 }, deviceScaleFactor: 1.5, offline: true });
  await page.setContent(`<style>${STYLE}</style>
    ${box("<b>github-actions</b> commented", "", workflow.summary)}
    ${workflow.pull.comments
      .toSorted((one, other) => (one.in_reply_to_id ?? one.id) - (other.in_reply_to_id ?? other.id))
      .slice(0, THREADS_DRAWN)
      .map((comment) => thread(workflow, comment))
      .join("")}
    <footer>A local rendering of the comments that the Action posts, not a screenshot of GitHub</footer>`);
  await page.screenshot({ path: file, fullPage: true });
}

async function drawLargeAndFixed(folder) {
  const rules = Object.entries(filesIn(projectFile("rules"))).filter(([file]) =>
    /(template|constraint)\.yaml$/.test(file),
  );
  const apps = Array.from({ length: 14 }, (_none, index) => [
    `apps/service-${index}/deployment.yaml`,
    deployment(`service-${index}`, { securityContext: { privileged: index % 3 === 0 } }),
  ]);
  const old = `${deployment("old")}${"# padding\n".repeat(9)}`;
  const change = {
    ...Object.fromEntries(apps),
    "apps/old.yaml": `${old}# touched\n`,
    "apps/bad.yaml": "apiVersion: v1\nkind: [\n",
  };
  const large = new Workflow({ ...Object.fromEntries(rules), "apps/old.yaml": old }, change);
  await large.run();
  await draw(large, `${folder}/large.png`);

  const { workflow } = await reviewExample();
  workflow.pull.reply(workflow.pull.comments[0], "Added.");
  workflow.push({
    "apps/web.yaml": workflow.origin.read("apps/web.yaml").replace("  labels:\n", "  labels:\n    owner: shop\n"),
  });
  await workflow.run();
  await draw(workflow, `${folder}/fixed.png`);
}

const [executablePath, folder] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
await draw((await reviewExample()).workflow, "docs/review.png");
if (folder) await drawLargeAndFixed(folder);
await browser.close();
