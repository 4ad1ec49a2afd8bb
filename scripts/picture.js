// Draws docs/review.png from the comment that the built Action posts in the demo. Argument: the path of Chromium.
import "./scratch-root.js";
import MarkdownIt from "markdown-it";
import { chromium } from "playwright-core";
import { reviewExample } from "./demo-review.js";

const markdown = new MarkdownIt({ html: true });
const [{ path, source, body }] = (await reviewExample()).comments;
const diff = source.map((line, index) => `<span>${index + 1}</span>+ ${markdown.utils.escapeHtml(line)}`).slice(-4);
const browser = await chromium.launch({ executablePath: process.argv[2], args: ["--disable-background-networking"] });
const page = await browser.newPage({ viewport: { width: 760, height: 100 }, deviceScaleFactor: 1.5, offline: true });
await page.setContent(`<style>
  body { margin: 10px; color: #1f2328; font: 14px/1.5 system-ui, sans-serif; }
  main { border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden; }
  header { padding: 8px 14px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0; font-family: monospace; }
  .diff { margin: 0; padding: 4px 0; background: #dafbe1; border-bottom: 1px solid #d1d9e0; }
  .diff span { display: inline-block; width: 44px; padding-right: 12px; color: #59636e; text-align: right; }
  article { padding: 0 14px; }
  article code { padding: 2px 5px; border-radius: 5px; background: #eff1f3; font-size: 12.5px; }
  article pre { padding: 10px 8px; border-radius: 6px; background: #eff1f3; }
  blockquote { margin: 0; padding-left: 12px; border-left: 3px solid #d1d9e0; }
  blockquote, footer { color: #59636e; }
  a { color: #0969da; text-decoration: none; }
  footer { margin-top: 6px; font-size: 12px; text-align: right; }
</style><main><header>${path}</header><pre class="diff">${diff.join("\n")}</pre><article>${markdown.render(body)}</article></main>
<footer>A local rendering of the comment that the Action posts, not a screenshot of GitHub</footer>`);
await page.screenshot({ path: "docs/review.png", fullPage: true });
await browser.close();
