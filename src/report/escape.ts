/* eslint-disable no-control-regex */
// Manifests, policies and file names are untrusted. Each output has one way to keep their text text.

const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]|\p{Surrogate}/gu;

/** Spells out control characters, other than newline and tab, and those that reverse the writing direction. */
export const visible = (text: string): string =>
  text.replace(CONTROL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

export const oneLine = (text: string): string =>
  visible(text)
    .trim()
    .replace(/\s+/g, (space) => (space.includes("\n") ? " " : space));

/** The Actions runner obeys `::command` at the start of a line and `##[command]` anywhere, whoever prints them. */
export const withoutCommands = (text: string): string =>
  text.replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");

export const forTerminal = (text: string): string => withoutCommands(visible(text));

export const forXml = (text: string): string =>
  visible(text).replace(/[<>&"'\n]/g, (character) => `&#${character.charCodeAt(0)};`);

const longestRun = (text: string) =>
  (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);

// Inert in code, but a search of the raw body for a marker must not find one here either.
const withoutComments = (text: string) => text.replaceAll("<!--", "<!\u200b--");

/** Markdown code, in which nothing is a link, a mention or markup. */
export function inlineCode(text: string): string {
  const line = withoutCommands(withoutComments(oneLine(text))) || " ";
  const fence = "`".repeat(longestRun(line) + 1);
  return line.includes("`") ? `${fence} ${line} ${fence}` : fence + line + fence;
}

export const codeCell = (text: string): string => inlineCode(text).replace(/(\\*)\|/g, "$1$1\\|");

export function codeBlock(text: string, language = "text"): string {
  const fence = "`".repeat(Math.max(3, longestRun(text) + 1));
  return `${fence}${language}\n${withoutComments(visible(text))}${text ? "\n" : ""}${fence}`;
}

/** Markdown prose. A zero-width space breaks what GitHub would make a mention, a reference or a link. */
export function prose(text: string): string {
  return oneLine(text)
    .replace(/[\\`*_[\]|~$!#]|^[-+=]|(?<=^\d+)[.)]/g, "\\$&")
    .replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;" })[character] ?? "&gt;")
    .replace(/[@#]|:(?=\/\/|\w+:)|www(?=\.)/gi, "$&\u200b");
}

const ADDRESS = /(https?:\/\/[\w.-]+(?::\d+)?(?:[/?#][\w./?#%&=+~:-]*)?(?<![.?:]))/;

/** Prose in which web addresses are links. A link always shows its own address. */
export const proseWithLinks = (text: string): string =>
  oneLine(text)
    .replace(/\[([^\][]*)\]\((https?:[^\s()]*)\)/g, "$1 ($2)")
    .replace(/<(https?:[^\s<>]*)>/g, "$1")
    .split(ADDRESS)
    .map((piece, index) => (index % 2 === 1 ? `<${piece}>` : piece.replace(/\S(.*\S)?/, prose)))
    .join("");

export const urlPath = (file: string): string =>
  visible(file)
    .split("/")
    .map((step) =>
      encodeURIComponent(step).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`),
    )
    .join("/");
