import { isUtf8 } from "node:buffer";
import { sortBy } from "../model/collections.ts";
import type { LineEdit } from "../model/resource.ts";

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

/** Makes edits that do not overlap, keeping the file's encoding, its byte-order mark and each other line's ending. */
export function withEdits(bytes: Buffer, edits: LineEdit[]): Buffer {
  const encoding = encodingOf(bytes);
  const original = toText(bytes, encoding);
  const mark = original.startsWith("\ufeff") ? "\ufeff" : "";
  const endings = original.match(/\r+\n|\r|\n/g) ?? [];
  const rows = decode(bytes)
    .text.split("\n")
    .map((line, index) => ({ line, ending: endings[index] ?? endings.at(-1) ?? "\n" }));
  for (const { startLine, endLine, lines } of sortBy(edits, (edit) => [-edit.startLine])) {
    const { ending = "\n" } = rows[startLine - 1] ?? rows.at(-1) ?? {};
    const old = rows.slice(startLine - 1, endLine);
    rows.splice(
      startLine - 1,
      old.length,
      ...lines.map((line) => old.find((row) => row.line === line) ?? { line, ending }),
    );
  }
  const text = mark + rows.map(({ line, ending }, index) => (index < rows.length - 1 ? line + ending : line)).join("");
  return encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
}
