// Needs Chromium on the PATH, or in CHROMIUM: npm run test:browser.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { policy, widget } from "../support/manifests.js";
import { gatelint, projectFile } from "../support/process.js";
import { Repository } from "../support/repository.js";

const HOSTILE = '</script><img src=x onerror="document.title=1">';
const say = 'violation contains {"msg": sprintf("%v %v", [input.parameters.word, input.review.name])}';
const quiet = 'violation contains {"msg": "x"} if false';
const objects = Array.from({ length: 5000 }, (_none, index) =>
  widget({}, `w${index}`).replace("shop", `team-${index % 10}`),
);
const repository = new Repository({
  "policy/loud.yaml": policy("Loud", say, {
    parameters: { word: HOSTILE },
    description: HOSTILE,
    annotations: { "knodex.io/compliance": "TRUE" },
  }),
  "policy/soft.yaml": policy("Soft", say, { parameters: { word: "gently" }, enforcementAction: "warn" }),
  "policy/clean.yaml": policy("Clean", quiet, { enforcementAction: "dryrun" }),
  "policy/idle.yaml": policy("Idle", quiet, { match: { namespaces: ["nowhere"] } }),
  "apps/all.yaml": objects.join("---\n"),
});

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ["chromium", "google-chrome"].map((name) => path.join(folder, name)))
    .find(fs.existsSync);
let browser;

beforeAll(async () => {
  await gatelint(repository, ["check", "--format", "html", "--output", "out/report.html"]);
  browser = await chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
  });
});
afterAll(() => browser?.close());

async function open(options) {
  const page = await browser.newPage({ offline: true, ...options });
  const events = [];
  page
    .on("request", (request) => events.push(request.url()))
    .on("pageerror", (error) => events.push(error))
    .on("console", (message) => events.push(message.text()));
  await page.goto(pathToFileURL(repository.path("out/report.html")).href);
  return { page, events, status: () => page.getByRole("status").textContent() };
}

test("10,000 findings open with no request and no error, and hostile text is text", async () => {
  const { page, events, status } = await open();
  expect(await status()).toBe("Showing 100 of 10,000 findings");
  expect(events).toEqual([page.url()]);
  expect([await page.locator("img").count(), await page.locator("#templates").textContent()]).toEqual([
    0,
    expect.stringContaining(HOSTILE),
  ]);
  expect(
    await page
      .locator("#findings a")
      .first()
      .evaluate((link) => link.href),
  ).toBe(`${pathToFileURL(repository.path("apps/all.yaml")).href}#L3`);
});

test("it points out what matches nothing and what is ready for deny", async () => {
  const rows = await (await open()).page.locator("#constraints tr").allInnerTexts();
  expect(rows.map((row) => row.replace(/\s+/g, " ").trim())).toEqual([
    "clean Clean dryrun 5,000 0 Clean: ready for deny",
    "idle Idle deny 0 0 Matches nothing",
    "loud Loud deny 5,000 5,000",
    "soft Soft warn 5,000 5,000",
  ]);
});

test("the switch, the chart, the search and the paging work by keyboard", async () => {
  const { page, status } = await open();
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  expect([await status(), await page.locator("#templates tr").count()]).toEqual(["Showing 100 of 5,000 findings", 1]);
  await page.keyboard.press("Space");
  await page.getByRole("button", { name: "Show the 500 findings of soft in team-1" }).press("Enter");
  expect(await status()).toBe("Showing 100 of 500 findings");
  await page.keyboard.type("GENTLY w491");
  expect(await status()).toBe("Showing 2 of 2 findings");
  await page.getByLabel("Search").fill("");
  await page.getByRole("button", { name: "Show more" }).press("Enter");
  expect(await status()).toBe("Showing 500 of 500 findings");
});

test.each([
  ["light", "rgb(255, 255, 255)"],
  ["dark", "rgb(13, 17, 23)"],
])("in %s it has no accessibility fault that axe can find", async (colorScheme, background) => {
  const { page } = await open({ colorScheme });
  await page.evaluate(fs.readFileSync(projectFile("node_modules/axe-core/axe.min.js"), "utf8"));
  expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe(background);
  expect(
    await page.evaluate(
      "axe.run().then((result) => result.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`))",
    ),
  ).toEqual([]);
});
