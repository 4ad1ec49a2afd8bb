import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/report/escape.ts
var CONTROL = new RegExp("[\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f\\u2028\\u2029\\u202a-\\u202e\\u2066-\\u2069\\ufffe\\uffff]|\\p{Surrogate}", "gu");
var visible = (text) => text.replace(CONTROL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
var oneLine = (text) => visible(text).trim().replace(/\s+/g, (space) => space.includes("\n") ? " " : space);
function shorten(text, length) {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
var withoutCommands = (text) => text.replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
var forTerminal = (text) => withoutCommands(visible(text));
var forXml = (text) => visible(text).replace(/[<>&"'\n]/g, (character) => `&#${character.charCodeAt(0)};`);
var longestRun = (text) => (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
var withoutComments = (text) => text.replaceAll("<!--", "<!\u200B--");
function inlineCode(text) {
  const line = withoutCommands(withoutComments(oneLine(text))) || " ";
  const fence = "`".repeat(longestRun(line) + 1);
  return line.includes("`") ? `${fence} ${line} ${fence}` : fence + line + fence;
}
var codeCell = (text) => inlineCode(text).replace(/(\\*)\|/g, "$1$1\\|");
function codeBlock(text, language = "text") {
  const fence = "`".repeat(Math.max(3, longestRun(text) + 1));
  return `${fence}${language}
${withoutComments(visible(text))}${text ? "\n" : ""}${fence}`;
}
function prose(text) {
  return oneLine(text).replace(/[\\`*_[\]|~$!#]|^[-+=]|(?<=^\d+)[.)]/g, "\\$&").replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;" })[character] ?? "&gt;").replace(/[@#]|:(?=\/\/|\w+:)|www(?=\.)/gi, "$&\u200B");
}
var urlPath = (file) => visible(file).split("/").map(
  (step) => encodeURIComponent(step).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
).join("/");

export {
  visible,
  oneLine,
  shorten,
  withoutCommands,
  forTerminal,
  forXml,
  inlineCode,
  codeCell,
  codeBlock,
  prose,
  urlPath
};
