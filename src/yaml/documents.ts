import type { Cache } from "../files/cache.ts";
import type { Tree } from "../files/tree.ts";
import { BoundedMap, remember } from "../model/collections.ts";
import { sha256 } from "../model/digest.ts";
import type { FieldChange, FieldPath } from "../model/field-path.ts";
import { type Json, wellFormed } from "../model/json.ts";
import { collecting, type Problem } from "../model/problem.ts";
import type { Frame, LineEdit, Origin, Place } from "../model/resource.ts";
import { shorten } from "../model/wording.ts";
import { editFor, entryAt } from "./edit.ts";
import { Lines } from "./lines.ts";
import { type Entry, lineAt, type Outline, outlineOf, tooDeep, YamlFault } from "./outline.ts";
import { commonFaultIn, type Part, partsOf } from "./parts.ts";
import { quickOutline } from "./quick-outline.ts";
import { quickRead, TOO_DEEP } from "./quick-read.ts";

// Outlines are large and findings come file by file, so only the latest are kept.
const outlines = new BoundedMap<YamlDocument, Outline | undefined>(32);
const linesOf = new BoundedMap<YamlDocument, Lines>(32);

const LONGEST_SURROUNDING = 200;

function valueOf(text: string, value: ReturnType<typeof quickRead>): Json {
  if (value === TOO_DEEP) throw tooDeep();
  return value === undefined ? outlineOf(text).root.value : value;
}

interface Reading {
  value: Json;
  /** It has nothing that needs the slow parser. */
  isOrdinary: boolean;
}

/** Templates are long and seldom change, so they are cached. Other documents may hold secrets, and never are. */
function readingOf(text: string, cache?: Cache): Reading {
  const key = cache && /^kind: ConstraintTemplate$/m.test(text) ? `yaml-${sha256(text)}` : undefined;
  const known = key === undefined ? undefined : cache?.getJson<Reading>(key);
  if (known) return known;
  const quick = quickRead(text);
  const reading = {
    value: /\\u[dD][89a-fA-F]/.test(text)
      ? (JSON.parse(wellFormed(JSON.stringify(valueOf(text, quick)))) as Json)
      : valueOf(text, quick),
    isOrdinary: quick !== undefined,
  };
  if (key) cache?.putJson(key, reading);
  return reading;
}

const outlineFor = (text: string, { value, isOrdinary }: Reading): Outline =>
  (isOrdinary ? quickOutline(text, value) : undefined) ?? outlineOf(text);

const editOf = (outline: Outline, changes: FieldChange[]) =>
  editFor(outline, changes, {
    read: (text) => unlessFaulty(() => readingOf(text).value),
    outline: (text) => unlessFaulty(() => outlineFor(text, readingOf(text))),
  });

function unlessFaulty<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof YamlFault) return undefined;
    throw error;
  }
}

/** One document of a YAML or JSON file. Positions are worked out only when someone asks for one. */
export class YamlDocument {
  readonly value: Json;
  readonly text: string;
  readonly firstLine: number;
  private readonly isOrdinary: boolean;
  private hasSecret?: boolean;

  constructor(
    readonly file: string,
    private readonly part: Part,
    cache?: Cache,
  ) {
    [this.text, this.firstLine] = [part.text, part.lineOf(0)];
    ({ value: this.value, isOrdinary: this.isOrdinary } = readingOf(part.text, cache));
  }

  /** The origin of the value at `root`. */
  origin(root: FieldPath = []): Origin {
    return {
      file: this.file,
      place: (path, row) => this.place([...root, ...path], row),
      edit: (changes) => this.edit(changes, root),
    };
  }

  edit(changes: FieldChange[], root: FieldPath = []): LineEdit | undefined {
    const outline = this.outline();
    if (outline?.text !== this.text || !this.part.isVerbatim || this.holdsSecret()) return undefined;
    const edit =
      outline.isLiteral && root.length > 0
        ? this.editOfItem(outline, root, changes)
        : editOf(
            outline,
            changes.map((each) => ({ ...each, path: [...root, ...each.path] })),
          );
    return edit && { ...edit, startLine: edit.startLine + this.firstLine, endLine: edit.endLine + this.firstLine };
  }

  /** An item of a List is edited as a text of its own, or each edit would read the whole List back. */
  private editOfItem(outline: Outline, root: FieldPath, changes: FieldChange[]): LineEdit | undefined {
    const { start = 0, end = 0, flow } = entryAt(outline, root) ?? {};
    const [lines, first, last] = [this.lines(), this.lines().indexAt(start), this.lines().indexAt(end - 1)];
    const lead = this.text.slice(lines.startOf(first), start);
    const tail = flow ? lines.textOf(last).slice(end - lines.startOf(last)) : "";
    if (lead.length + tail.length > LONGEST_SURROUNDING) return undefined;
    const text = `${" ".repeat(lead.length)}${this.text.slice(start, lines.startOf(last) + lines.textOf(last).length - tail.length)}\n`;
    const own = unlessFaulty(() => outlineFor(text, readingOf(text)));
    const edit = own?.text === text ? editOf(own, changes) : undefined;
    if (!edit || (edit.startLine === 0 && edit.lines.length === 0)) return undefined;
    const restored = edit.lines.map((line, index) => {
      const start = edit.startLine + index === 0 ? lead + line.slice(lead.length) : line;
      return edit.endLine === last - first && index === edit.lines.length - 1 ? start + tail : start;
    });
    return { startLine: edit.startLine + first, endLine: edit.endLine + first, lines: restored };
  }

  /** The fields that are written at a place, outermost first. A list item starts where its first field does. */
  pathsAt({ line, column }: Place): FieldPath[] {
    const outline = this.outline();
    if (outline?.text !== this.text) return [];
    const offset = this.lines().startOf(line - this.firstLine) + column - 1;
    const search = (entry: Entry, path: FieldPath): FieldPath[] => [
      ...(entry.start === offset ? [path] : []),
      ...[...(entry.children ?? [])].flatMap(([step, child]) =>
        child.start <= offset && offset <= child.end ? search(child, [...path, step]) : [],
      ),
    ];
    return search(outline.root, []);
  }

  place(path: FieldPath, row?: number): Place {
    // Every policy's start is asked for, and that needs no parsing.
    const start = path.length === 0 ? this.text.search(/^[\w"']/m) : -1;
    if (start >= 0 && !/^\s*[^\s#-]/m.test(this.text.slice(0, start))) {
      const index = lineAt(this.text, start);
      return { file: this.file, line: this.part.lineOf(index), column: 1, frame: this.frameAt(index) };
    }
    const outline = this.outline();
    if (!outline) return { file: this.file, line: this.firstLine, column: 1 };
    const { text } = outline;
    let entry: Entry = outline.root;
    for (const step of path) {
      const child = entry.children?.get(step);
      if (!child) break;
      entry = child;
    }
    const inLiteralBlock = row !== undefined && text[entry.valueStart] === "|";
    const lines = text === this.text ? this.lines() : new Lines(text);
    const index = inLiteralBlock ? lines.indexAt(entry.valueStart) + row : lines.indexAt(entry.start);
    const column = inLiteralBlock ? 1 : entry.start - lines.startOf(index) + 1;
    return { file: this.file, line: this.part.lineOf(index), column, frame: this.frameAt(index) };
  }

  private outline(): Outline | undefined {
    const reading = { value: this.value, isOrdinary: this.isOrdinary };
    return remember(outlines, this, () => unlessFaulty(() => outlineFor(this.text, reading)));
  }

  private lines(): Lines {
    return remember(linesOf, this, () => new Lines(this.text));
  }

  private holdsSecret(): boolean {
    return (this.hasSecret ??= /\bkind["']?\s*:\s*["']?Secret(List)?\b|\bsecretGenerator\b/.test(this.text));
  }

  private frameAt(index: number): Frame | undefined {
    if (this.holdsSecret() || this.part.lineOf(index + 1) !== this.firstLine + index + 1) return undefined;
    const first = Math.max(0, index - 1);
    const lines = this.lines().slice(first, index + 2);
    if (lines.at(-1) === "") lines.pop();
    return {
      line: this.firstLine + first,
      lines: lines.map((line) => shorten(line, 201)),
    };
  }
}

export function readDocuments(
  file: string,
  text: string,
  cache?: Cache,
): { documents: YamlDocument[]; problems: Problem[] } {
  const documents: YamlDocument[] = [];
  const problems: Problem[] = [];
  for (const part of partsOf(text)) {
    try {
      const document = new YamlDocument(file, part, cache);
      if (document.value !== null) documents.push(document);
    } catch (error) {
      if (!(error instanceof YamlFault)) throw error;
      const { line, message } = commonFaultIn(part.text, error.line) ?? error;
      problems.push({ level: "error", file, line: part.lineOf(line), message });
    }
  }
  return { documents, problems };
}

/** A file that a change leaves alone is one text in both versions. */
const documentsByText = new WeakMap<object, ReturnType<typeof readDocuments>>();

/** The documents of a file, which has none if it does not exist. What cannot be read is added to `problems`. */
export function documentsOf(tree: Tree, file: string, problems: Problem[]): YamlDocument[] {
  const text = collecting(problems, () => tree.exactText(file));
  const read = remember(documentsByText, (text && tree.text(file)) || {}, () => readDocuments(file, text ?? ""));
  problems.push(...read.problems);
  return read.documents;
}
