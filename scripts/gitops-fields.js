// Stores the names of the fields that the controllers' CRDs have under spec, for the test that each is accounted for.
//
//   node scripts/gitops-fields.js PROJECT@VERSION=FILE...
//
// Name an older release's file too, for the API versions that have since been removed. Kinds that are not named stay.
import fs from "node:fs";
import { parse } from "yaml";

const STORED = new URL("../__tests__/stored/gitops-fields.json", import.meta.url);

/** A template's spec is an Application's, and a generator inside another is like one at the top. */
const REPEATS = { ApplicationSet: /(^|\.)template\.spec$|^generators\.\w+\.(template|generators)$/ };

/** The fields that have none below them. A list's items add no step. */
function leavesOf(schema, path, repeats) {
  if (schema.items) return leavesOf(schema.items, path, repeats);
  if (!schema.properties || repeats?.test(path)) return [path];
  return Object.entries(schema.properties).flatMap(([name, each]) =>
    leavesOf(each, path ? `${path}.${name}` : name, repeats),
  );
}

const kinds = {};
for (const argument of process.argv.slice(2)) {
  const [, release, file] = /^([^=]+@[^=]+)=(.+)$/.exec(argument) ?? [];
  if (!file) throw new Error(`Write ${argument} as PROJECT@VERSION=FILE.`);
  const { group, names, versions } = parse(fs.readFileSync(file, "utf8")).spec;
  const { from, fields } = (kinds[`${group}/${names.kind}`] ??= { from: [], fields: [] });
  from.push(`${release} (${versions.map(({ name }) => name).join(", ")})`);
  for (const { schema } of versions)
    fields.push(...leavesOf(schema.openAPIV3Schema.properties.spec, "", REPEATS[names.kind]));
}

/** One line for each parent, with the names below it. */
function byParent(fields) {
  const parents = {};
  for (const field of [...new Set(fields)].sort()) {
    const [, parent, name] = /^(.*?)\.?([^.]+)$/.exec(`spec.${field}`);
    parents[parent] = parents[parent] ? `${parents[parent]} ${name}` : name;
  }
  return parents;
}

const stored = fs.existsSync(STORED) ? JSON.parse(fs.readFileSync(STORED, "utf8")) : {};
for (const [type, { from, fields }] of Object.entries(kinds))
  stored[type] = { from: from.join("; "), fields: byParent(fields) };
fs.writeFileSync(STORED, `${JSON.stringify(stored, null, 2)}\n`);
