// Holds decoding and defaults to Kubernetes' own packages, through tools/cluster/decode: npm run test:reference.
import { execFileSync } from "node:child_process";
import { decode } from "../../src/kubernetes/go-types.ts";
import { canonicalQuantity } from "../../src/kubernetes/quantity.ts";
import { fieldDifferences } from "../support/cluster/answers.js";
import { picker, valueOf } from "../support/cluster/generated.js";
import { ownSamples, TABLES } from "../support/cluster/samples.js";
import { projectFile } from "../support/process.js";

const seed = Number(process.env.SEED ?? 1);

function byKubernetes(objects) {
  const input = objects.map((object) => `${JSON.stringify(object)}\n`).join("");
  const output = execFileSync(projectFile(".tools/decode"), { input, encoding: "utf8", maxBuffer: Infinity });
  return output
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

// The status is made anew at creation, and the clock is not ours.
const comparable = ({ status, ...object }) =>
  JSON.parse(JSON.stringify(object), (key, value) => (key === "timeAdded" ? undefined : value));

test.each(ownSamples("kinds").map(({ object }) => [object.apiVersion, object.kind]))("%s %s", (apiVersion, kind) => {
  const [pick, { type }] = [picker(seed), TABLES.kinds[`${apiVersion} ${kind}`]];
  const objects = Array.from({ length: 150 }, (_none, index) => ({
    ...valueOf(pick, { type }, "", 2 + (index % 7)),
    apiVersion,
    kind,
  }))
    // Only here does an empty list differ from none, and the API server refuses it.
    .filter((object) => !JSON.stringify(object).includes('"policies":[]'));
  const differences = byKubernetes(objects).flatMap((theirs, index) =>
    fieldDifferences(comparable(theirs), comparable(decode(type, objects[index]))),
  );
  expect(differences.slice(0, 5)).toEqual([]);
});

test("quantities", () => {
  const pick = picker(seed);
  const part = () =>
    pick(["", "0", "1", "5", "8", "00", "000", "16", "125", "1000", "1024", "4096", "999999", "123456789"]);
  const suffix = () =>
    pick(["", "", ..."numkMGTPE", "Ki", "Mi", "Gi", "Ti", "Pi", "e3", "E2", "e-4", "e+1", "K", "mi", "B"]);
  const texts = Array.from(
    { length: 4000 },
    () => `${pick(["", "", "", "-", "+"])}${pick([1, 2, 0])}${part()}${pick(["", "", `.${part()}`])}${suffix()}`,
  );
  const pods = texts.map((text) => ({
    apiVersion: "v1",
    kind: "Pod",
    spec: { overhead: { cpu: text }, volumes: [{ emptyDir: { sizeLimit: text } }] },
  }));
  const theirs = byKubernetes(pods).map(
    ({ spec }, index) => `${texts[index]}: ${spec?.overhead.cpu} ${spec?.volumes[0].emptyDir.sizeLimit}`,
  );
  const ours = texts.map((text) => `${text}: ${canonicalQuantity(text, true)} ${canonicalQuantity(text, false)}`);
  expect(fieldDifferences(theirs, ours).slice(0, 10)).toEqual([]);
});
