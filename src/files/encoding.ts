import { isUtf8 } from "node:buffer";

type Encoding = "utf8" | "utf16le" | "utf16be";

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` for every line ending. */
  text: string;
  /** Set when the bytes are in no encoding that can be told; `text` is then a guess. */
  fault?: { line: number; message: string };
}

const REMEDY = "Save the file as UTF-8.";

function encodingOf([first, second]: Buffer): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf16be" : "utf8";
}

function toText(bytes: Buffer, encoding: Encoding): string {
  if (encoding !== "utf16be") return bytes.toString(encoding);
  return Buffer.from(bytes.subarray(0, bytes.length & ~1))
    .swap16()
    .toString("utf16le");
}

export function decode(bytes: Buffer): DecodedText {
  const encoding = encodingOf(bytes);
  let text = toText(bytes, encoding);
  if (text.startsWith("\ufeff")) text = text.slice(1);
  if (text.includes("\r")) text = text.replace(/\r+\n|\r/g, "\n");
  const lineOf = (character: string) => text.slice(0, Math.max(0, text.indexOf(character))).split("\n").length;
  if (text.includes("\0")) {
    const message = `The file has NUL bytes, so it is binary or its encoding is UTF-32 or mixed. ${REMEDY}`;
    return { text: text.replaceAll("\0", ""), fault: { line: lineOf("\0"), message } };
  }
  if (encoding === "utf8" && !isUtf8(bytes)) {
    const message = `This line is not valid UTF-8, and the encoding (a legacy code page?) cannot be told. ${REMEDY}`;
    return { text, fault: { line: lineOf("\ufffd"), message } };
  }
  return { text };
}

const MOST_REMOVED = 200;

/** Rewrites a file's lines, keeping its encoding, byte-order mark and line endings. */
export function rewriteLines(bytes: Buffer, rewrite: (lines: string[]) => string[]): Buffer {
  const encoding = encodingOf(bytes);
  const original = toText(bytes, encoding);
  const mark = original.startsWith("\ufeff") ? "\ufeff" : "";
  const before = decode(bytes).text.split("\n");
  const endings = original.match(/\r+\n|\r|\n/g) ?? [];
  const after = rewrite([...before]);
  // Lines that stay keep their own ending. A new line takes that of the line in whose place it stands.
  let at = 0;
  const ended = after.map((line, index) => {
    const ahead = before
      .slice(at, at + MOST_REMOVED)
      .findIndex((each, offset) => each === line && (offset === 0 || before[at + offset + 1] === after[index + 1]));
    const ending = endings[at + Math.max(0, ahead)] ?? endings.at(-1) ?? "\n";
    if (ahead >= 0 || before[at + 1] === after[index + 1]) at += Math.max(0, ahead) + 1;
    return index < after.length - 1 ? line + ending : line;
  });
  const text = mark + ended.join("");
  return encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
}
