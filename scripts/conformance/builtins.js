// Every deterministic Rego built-in, called with generated arguments of its declared types and of wrong ones.
import fs from "node:fs";
import fc from "fast-check";
import { policy } from "../../__tests__/support/manifests.js";
import { go } from "../tools.js";

const pick = fc.constantFrom;
const STRINGS = [
  ...[
    "",
    "a",
    "b",
    "ab",
    "a,b,,c",
    "aXbXa",
    " a\t",
    "\u00a0é\u2003",
    "Straße İ ǅ",
    "日本語🚀",
    "<a&b>",
    "a\nb",
    "%s %d",
    ".",
    "/a/b",
    "a/0",
  ],
  ...[
    "12",
    "-3",
    "1.5",
    "1e3",
    "007",
    "0x1F",
    "2Gi",
    "100m",
    "1h30m",
    "1.2.3",
    "v1.0.0",
    "10.0.0.0/30",
    "10.0.0.1",
    "::1",
    "2024-03-01T10:00:00Z",
  ],
  ...[
    "YQ==",
    "YQ",
    "6162",
    "a*",
    "^a.*$",
    "(a)|(b)",
    "[",
    "\\d+",
    "*.example.com",
    '{"a":[1,2.50]}',
    "a: [on, 1]",
    "a=1&b=%20",
    "Europe/Paris",
  ],
];
const text = pick(...STRINGS);
const number = pick(0, 1, 2, 3, -1, -7, 10, 16, 255, 0.5, 0.1, -2.5, 1.75, 1e-5, 33.333);
const large = pick(1_000_000, 1_000_660_000, 1234567.5, 2 ** 53, 1e21);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 2 },
    text,
    number,
    fc.boolean(),
    fc.constant(null),
    large,
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(pick("a", "b", "zz", "é"), tie("json"), { maxKeys: 3 }),
  ),
}));

// With large arguments these would only run into the limits.
const GROWS = /^numbers\.range|^bits\.lsh$/;
// Syntax, debugging aids and signers of requests, which take no arguments that could be generated.
const LEFT_OUT = /^(eq|assign|print|trace|rego\.|internal\.(?!member)|test\.|providers\.|graphql\.)/;

const MEMBERS = { set: fc.array(text, { maxLength: 3 }), any: fc.oneof(text, number) };

/** A JSON value for the type; {"$set": [...]} stands for a set. */
function valueOf(type, name) {
  const item = () => valueOf(type.of ?? type.dynamic?.value ?? type.dynamic ?? { type: "any" }, name);
  const arbitraries = {
    string: () => text,
    number: () => (GROWS.test(name) ? number : fc.oneof({ arbitrary: number, weight: 4 }, large)),
    boolean: fc.boolean,
    null: () => fc.constant(null),
    array: () =>
      type.static ? fc.tuple(...type.static.map((each) => valueOf(each, name))) : fc.array(item(), { maxLength: 4 }),
    set: () =>
      fc
        .array(MEMBERS[type.of?.type] ?? item(), { maxLength: 5 })
        .map((items) => ({ [type.of?.type === "set" ? "$sets" : "$set"]: items })),
    object: () => fc.dictionary(pick("a", "b", "ab", "zz"), type.dynamic ? item() : json, { maxKeys: 3 }),
    any: () =>
      type.of
        ? fc.oneof(...type.of.map((each) => valueOf(each, name)))
        : fc.oneof(json, valueOf({ type: "set", of: { type: "string" } })),
  };
  return arbitraries[type.type]();
}

// One violation for all of a built-in's results, since finding a line for each would take minutes.
const PRELUDE = `
violation[{"msg": concat("\\n", line)}] { count(line) > 0 }

arg(x) = {item | item := items[_]} { items := x["$set"] }
else = {set | items := sets[_]; set := {item | item := items[_]}} { sets := x["$sets"] }
else = x { true }
`;

export function builtinFiles(seed) {
  const opa = go("list", "-m", "-f", "{{.Dir}}", "github.com/open-policy-agent/opa");
  const builtins = JSON.parse(fs.readFileSync(`${opa}/capabilities.json`, "utf8")).builtins.filter(
    ({ name, nondeterministic }) => !nondeterministic && !LEFT_OUT.test(name),
  );
  const rules = builtins.map(({ name, decl, relation }) => {
    const args = decl.args.map((_type, index) => `arg(given[${index}])`).join(", ");
    const call = relation ? `[pair | ${name}(${args}, pair)]` : `${name}(${args})`;
    return `line[sprintf("%v gives %v", [given, [result]])] { given := input.review.object.calls["${name}"][_]; result := ${call} }`;
  });
  const order =
    'line[sprintf("%v in order %v", [given, [[k, v] | c := arg(given[0]); v := c[k]]])] { given := input.review.object.calls.walk[_] }';
  const objects = builtins.map(({ name, decl }) => {
    const wrong = GROWS.test(name) ? text : json;
    const args = fc.tuple(...decl.args.map((type) => fc.oneof({ arbitrary: valueOf(type, name), weight: 12 }, wrong)));
    const calls = { [name]: fc.sample(args, { seed, numRuns: 120 }) };
    return [
      `${name}.json`,
      JSON.stringify({ apiVersion: "example.com/v1", kind: "Calls", metadata: { name, namespace: "shop" }, calls }),
    ];
  });
  return {
    "policy.yaml": policy("Call", [PRELUDE, ...rules, order].join("\n")).replace("version: v1\n", "version: v0\n"),
    ...Object.fromEntries(objects),
  };
}

/** A decoded string that is not UTF-8 has U+FFFD in gatelint, where Go keeps the bytes. */
export function resultsIn(finding) {
  const [, name, lines] = /Calls \| (\S+) \| (.*)/s.exec(finding);
  return lines
    .split("\n")
    .map(
      (line) =>
        `${name} ${name.endsWith(".decode") ? line.replace(/(?<= gives ).*(\\x[89a-f]|\ufffd).*/s, "bytes") : line}`,
    );
}
