// Reads the text of gatelint's messages out of src/, without running it.
import fs from "node:fs";
import ts from "typescript";
import { projectFile } from "./process.js";

/** Stands for an interpolated value, here and on the page. */
export const GAP = "…";

const CONSTRUCTORS = new Set(["failure", "problemAt", "UsageError"]);
// Most messages reach a Problem through a helper, so they are also known by their form: a cause and then a remedy,
// or a statement that something was not done.
const CAUSE_AND_REMEDY = /[^.]\. ([A-Z][a-z]* |…)/;
const NOT_DONE = /\b(not|nothing was) (checked|enforced|evaluated|decided|followed|rendered)\b.*\.$/;

function textOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node))
    return [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join(GAP);
  return undefined;
}

function createsProblem(node) {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return CONSTRUCTORS.has(node.expression.text);
  if (!ts.isObjectLiteralExpression(node)) return false;
  const keys = node.properties.map(({ name }) => name?.text);
  return keys.includes("level") && keys.includes("message");
}

function descendants(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendants(child, found));
  return found;
}

const isProse = (text) => /[a-z]+ [a-z]+ [a-z]+/i.test(text);
const textsIn = (node) => descendants(node).flatMap((each) => textOf(each) ?? []);

/** The whole expression that a string is a part of, such as `a + (b ? c : d)`. */
function wholeExpression(node) {
  const joins = [ts.isBinaryExpression, ts.isParenthesizedExpression, ts.isTemplateSpan, ts.isTemplateExpression];
  return joins.some((is) => is(node.parent)) ? wholeExpression(node.parent) : node;
}

function read(file) {
  const source = ts.createSourceFile(file, fs.readFileSync(projectFile(file), "utf8"), ts.ScriptTarget.Latest, true);
  const nodes = descendants(source);
  const creators = nodes.filter(createsProblem);
  const shaped = nodes.filter((node) => [CAUSE_AND_REMEDY, NOT_DONE].some((form) => form.test(textOf(node) ?? "")));
  const messages = [...new Set([...creators, ...shaped.map(wholeExpression)])]
    .map((node) => ({ line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1, texts: textsIn(node) }))
    .filter(({ texts }) => texts.some(isProse));
  return { file, texts: nodes.flatMap((node) => textOf(node) ?? []), messages, createsProblems: creators.length > 0 };
}

/** For each source file: all of its strings, those that make up each message, and whether it constructs a problem. */
export const readSources = () =>
  fs
    .readdirSync(projectFile("src"), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => read(`src/${name.replaceAll("\\", "/")}`));
