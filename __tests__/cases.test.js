import { CASES, departuresFrom, needsRenderers } from "./support/cases.js";

test.concurrent.each(CASES.filter((name) => !needsRenderers(name)))("%s", async (name) => {
  expect(await departuresFrom(name)).toEqual([]);
});
