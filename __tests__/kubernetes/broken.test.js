import { changed, descendants } from "../../src/model/field-path.ts";
import { picker } from "../support/cluster/generated.js";
import { ownSamples, ownSurroundings } from "../support/cluster/samples.js";
import { policy } from "../support/manifests.js";
import { check } from "../support/process.js";
import { Repository } from "../support/repository.js";

const WRONG = [
  null,
  7,
  -1.5,
  true,
  "",
  "text",
  [],
  [null],
  ["a", 1],
  [[]],
  {},
  { a: null },
  JSON.parse('{"__proto__": {"a": 1}, "constructor": 1}'),
];

test("whatever is wrong with an object, or with its earlier version or its surroundings, it is still judged", async () => {
  const pick = picker(1);
  const spoiled = (object) => {
    const paths = [...descendants(object)]
      .map(([path]) => path)
      .filter(([key]) => key !== "apiVersion" && key !== "kind");
    return JSON.stringify(changed(object, { path: pick(paths), value: pick(WRONG) }));
  };
  const samples = ownSamples("kinds", "completion").filter(
    ({ object, why }) => !object.apiVersion.startsWith("admissionregistration") && !/ignores|Expansion/.test(why),
  );
  const files = () =>
    Object.fromEntries(
      samples.flatMap(({ id, object }) => [0, 1, 2, 3, 4, 5].map((copy) => [`${id}-${copy}.json`, spoiled(object)])),
    );
  const around = [
    ...samples.flatMap(({ beside }) => beside),
    ...ownSurroundings("cluster").filter(({ apiVersion }) => !apiVersion.includes("gatekeeper")),
  ];
  const base = {
    "p.yaml": policy("Refuse", 'violation contains {"msg": "no"} if count(data.inventory) > 0'),
    "around.yaml": around
      .filter(({ kind }) => kind !== "Namespace")
      .map(spoiled)
      .join("\n---\n"),
  };
  const head = files();
  const repository = new Repository()
    .commit({ ...base, ...files() })
    .branch()
    .commit(Object.fromEntries(Object.entries(head).map(([file, text]) => [file, `${text}\n`])));
  const { findings, problems } = await check(repository, ["--base", "main"]);
  const judged = new Set(findings.map(({ file }) => file));
  expect(problems.filter(({ level }) => level === "error")).toEqual([]);
  expect(Object.keys(head).filter((file) => !judged.has(file))).toEqual([]);
});
