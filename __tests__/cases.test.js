import { casesIn, departuresFrom } from "./support/cases.js";

test.concurrent.each(
  casesIn("core", "anchors", "changes", "input", "parity", "repos", "rego-files", "admission", "coverage", "syntax"),
)("%s", async (name) => {
  expect(await departuresFrom(name)).toEqual([]);
});
