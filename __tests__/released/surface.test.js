// What a release offered stays. Add lines to stored/surface.txt at a release, and never change or remove one.
import fs from "node:fs";
import { policies } from "../support/cases.js";
import { configMap } from "../support/manifests.js";
import { check, projectFile, runNode } from "../support/process.js";
import { Repository } from "../support/repository.js";
import { findingsOfExample, lost, PARTS } from "../support/surface.js";

const read = (file) => fs.readFileSync(projectFile(file), "utf8");

test.concurrent.each(Object.keys(PARTS))("every released line on %s holds", async (word) => {
  expect(lost(word, await PARTS[word]())).toEqual([]);
});

test.concurrent.each(["required-labels", "konstraint", "shards", "audit"])(
  "the findings of the example %s keep their fingerprints",
  async (name) => {
    expect(lost(`example:${name}`, await findingsOfExample(name))).toEqual([]);
  },
);

test.each(["library-v1", "library-v2"])("a program written against %s still compiles", async (release) => {
  const project = new Repository({
    "old.d.mts": read(`__tests__/stored/${release}.d.mts`),
    "now.d.mts": read("dist/library.d.mts"),
    "use.mts": `import type * as Old from "./old.mjs";
      import type * as Now from "./now.mjs";
      type Keys<T> = T extends readonly (infer Item)[] ? Keys<Item>[] : T extends object ? { [K in keyof T]-?: Keys<T[K]> } : 0;
      type Shallow<T> = Omit<T, "details" | "userInfo" | "findings">;
      type Fits<From extends To, To> = [From, To];
      type Holds = [
        Fits<typeof Now.check, typeof Old.check>,
        Fits<typeof Now.formatReport, typeof Old.formatReport>,
        Fits<Old.CheckOptions, Now.CheckOptions>,
        Fits<Old.Format, Now.Format>,
        Fits<[Old.Report, Old.Finding, Old.Problem, Old.Action], [Now.Report, Now.Finding, Now.Problem, Now.Action]>,
        Fits<[Now.Report, Now.Finding, Now.Problem, Now.Action], [Old.Report, Old.Finding, Old.Problem, Old.Action]>,
        Fits<Keys<Shallow<Now.CheckOptions>>, Keys<Shallow<Old.CheckOptions>>>,
        Fits<Keys<Shallow<Now.Report>>, Keys<Shallow<Old.Report>>>,
        Fits<Keys<Shallow<Now.Finding>>, Keys<Shallow<Old.Finding>>>,
      ];`,
  });
  const args = ["--strict", "--noEmit", "--skipLibCheck", "--lib", "es2022", "--module", "nodenext", "use.mts"];
  const tsc = projectFile("node_modules/typescript/bin/tsc");
  expect(await runNode(tsc, args, { cwd: project.directory })).toMatchObject({ exit: 0, stdout: "" });
});

test("a stored .gatelint.yaml of version 1, with every key, opens whole", async () => {
  const repository = new Repository({
    ...policies("need-owner", "need-limits"),
    ".gatelint.yaml": read("__tests__/stored/gatelint-v1.yaml"),
    "charts/web/Chart.yaml": "apiVersion: v2\nname: web\nversion: 1.0.0\n",
    "dumps/prod.yaml": configMap("live"),
    "apps/a.yaml": configMap("a"),
    "apps/b.yaml": configMap("b"),
    "apps/old/c.yaml": configMap("c"),
  });
  expect(await check(repository)).toMatchObject({
    exit: 1,
    problems: [],
    findings: [{ file: "apps/a.yaml", environment: "prod" }],
    summary: { exempted: 1 },
    gate: { failOn: "warn", strict: true, policyImpact: "report" },
  });
});
