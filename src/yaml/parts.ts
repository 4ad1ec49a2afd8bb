// Where kubectl's reader and the YAML specification differ on what a document is.

/** One document's text. */
export interface Part {
  text: string;
  /** The file's line for each of its own, counted from 0. */
  lineOf: (index: number) => number;
  /** It is the file's text as it stands, so that an edit of it is an edit of the file. */
  isVerbatim: boolean;
}

const OTHER_BREAKS = /[\x85\u2028\u2029]/g;
const JSON_TOKEN = /"(?:[^"\\\n]|\\.)*"|[{}]/g;

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The JSON objects with which a text starts, and then the rest. */
function streamOf(text: string): string[] {
  const pieces: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of /^\s*\{/.test(text) && /\}\s*\{/.test(text) ? text.matchAll(JSON_TOKEN) : []) {
    depth += Number(token === "{") - Number(token === "}");
    if (depth !== 0 || token !== "}") continue;
    if (!isJson(text.slice(start, index + 1))) break;
    pieces.push(text.slice(start, index + 1));
    start = index + 1;
  }
  return pieces.length > 1 ? [...pieces, text.slice(start)] : [text];
}

export const isJsonStream = (text: string): boolean => streamOf(text).length > 1;

function splitAtMarkers(text: string): string[] {
  const starts = [0, ...[...text.matchAll(/\n---(?=[\s#]|$)/g)].map(({ index }) => index + 1)];
  return starts.map((start, index) => text.slice(start, starts[index + 1]));
}

/** Splits at `---` before parsing, as kubectl does, so that one broken document does not lose the others. */
export function partsOf(file: string): Part[] {
  const pieces = streamOf(file);
  let next = 1;
  return pieces.flatMap(splitAtMarkers).map((written) => {
    const first = next;
    for (let at = written.indexOf("\n"); at >= 0; at = written.indexOf("\n", at + 1)) next++;
    const text = written
      // Directives belong to the next document, and say nothing that kubectl heeds.
      .replace(/%(?<=(?:^|\n)%)(?=YAML |TAG )/g, "#")
      .replace(/^---(?=#)/, "--- ")
      .replace(/^(---.*\n)?\ufeff/, "$1");
    const isVerbatim = pieces.length === 1 && text.length === written.length;
    if (text.search(OTHER_BREAKS) < 0 || isJson(text)) return { text, lineOf: (index) => first + index, isVerbatim };
    // YAML 1.1 ends a line, and so a comment, at these too. Editors and git do not.
    const lines = [first];
    for (const [mark] of text.matchAll(/[\n\x85\u2028\u2029]/g))
      lines.push((lines.at(-1) ?? first) + Number(mark === "\n"));
    return { text: text.replace(OTHER_BREAKS, "\n"), lineOf: (index) => lines[index] ?? next, isVerbatim: false };
  });
}

const CAUSES: [RegExp, string][] = [
  [/^(<{7} |={7}$|>{7} )/, "This is a marker of a merge conflict. Resolve the conflict."],
  [
    /^\s*(- )?\.\.\.\s*$/,
    "A line of ... ends a document or stands for what was left out, so this is no whole manifest. Complete it, or exclude the file.",
  ],
  [
    /[[{,][^"'#]*\$\{\w+[^}]*\}/,
    "A ${VARIABLE} cannot stand in a flow list or mapping without quotes. Put it in quotes, or fill it in first.",
  ],
];

/** The usual reasons for which a document does not parse, which the parser's own words would not give away. */
export function commonFaultIn(text: string, faulty: number): { line: number; message: string } | undefined {
  const lines = text.split("\n");
  for (const [index, [pattern, message]] of CAUSES.entries()) {
    const line = lines.findIndex(
      (each, at) => (index === 0 || Math.abs(at - faulty) <= 2) && pattern.test(each.slice(0, 1000)),
    );
    if (line >= 0) return { line, message };
  }
  return undefined;
}
