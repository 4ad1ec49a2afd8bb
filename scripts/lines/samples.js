// A file of labels has a sample a line. Each becomes a small repository, with the manifest as object.yaml.
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { policy } from "../../__tests__/support/manifests.js";
import { importSource } from "../import-source.js";

const { readDocuments } = await importSource("src/yaml/documents.ts");

/** Columns: the template's folder, the Suite's test, its case, and the wanted lines. */
function fromLibrary(checkout, [folder, testName, caseName, wanted]) {
  const read = (file) => fs.readFileSync(path.join(checkout, "library", folder, file), "utf8");
  const named = parse(read("suite.yaml")).tests.filter(({ name }) => name === testName);
  const test = named.find(({ cases }) => cases.some(({ name }) => name === caseName));
  const { object, inventory = [] } = test.cases.find(({ name }) => name === caseName);
  const files = {
    "policy/template.yaml": read(test.template),
    "policy/constraint.yaml": read(test.constraint),
    "object.yaml": read(object),
    "inventory.yaml": inventory.map(read).join("\n---\n"),
  };
  return { name: `${folder} ${testName} ${caseName}`, wanted, files, args: [], engines: ["rego", "cel"] };
}

/** The same expressions in a Gatekeeper template, so that the policy needs no binding. */
function asTemplate(text) {
  const native = readDocuments("", text)
    .documents.map(({ value }) => value)
    .find((object) => object?.kind === "ValidatingAdmissionPolicy");
  if (!native) return text;
  const { validations, variables, matchConditions } = native.spec;
  return policy("Native", { validations, variables, matchCondition: matchConditions });
}

/** Columns: OWNER/NAME@COMMIT, the policy's files, the manifest, the wanted lines, and any files of the inventory. */
function fromRepository(checkouts, [source, policies, manifest, wanted, inventory = ""]) {
  const read = (file) =>
    fs.readFileSync(path.join(checkouts, source.replace("/", "+").replace(/@.*/, ""), file), "utf8");
  const namesIn = (column) => column.split(" ").filter(Boolean).map(decodeURIComponent);
  const rego = namesIn(policies).filter((file) => file.endsWith(".rego"));
  const packages = rego
    .map(read)
    .filter((text) => /^(deny|violation|warn)/m.test(text))
    .map((text) => /^package (\S+)/m.exec(text)[1]);
  const files = {
    ...Object.fromEntries(
      namesIn(policies).map((file, index) => [
        `policy/p${index}/${path.basename(file)}`,
        rego.includes(file) ? read(file) : asTemplate(read(file)),
      ]),
    ),
    "object.yaml": read(decodeURIComponent(manifest)),
    "inventory.yaml": namesIn(inventory).map(read).join("\n---\n"),
  };
  const args = packages.flatMap((name) => ["--conftest-packages", name]);
  return { name: `${source} ${namesIn(policies)[0]} ${manifest}`, wanted, files, args, engines: [undefined] };
}

export const samplesIn = (labels, checkout) =>
  fs
    .readFileSync(labels, "utf8")
    .split("\n")
    .filter((line) => /^\w/.test(line))
    .map((line) => line.split("\t"))
    .map((columns) => (columns[0].includes("@") ? fromRepository : fromLibrary)(checkout, columns));
