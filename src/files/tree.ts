import { once, remember } from "../model/collections.ts";
import { failure } from "../model/problem.ts";
import type { Disk } from "./disk.ts";
import { decode, type DecodedText } from "./encoding.ts";
import type { FileContents } from "./git.ts";
import { isUnder } from "./paths.ts";

/** One version of the files: the disk, with some files replaced. A base is the work tree with its changes undone. */
export class Tree {
  constructor(
    readonly disk: Disk,
    private readonly replaced: FileContents = new Map(),
    private readonly diskTexts = new Map<string, DecodedText | undefined>(),
  ) {}

  readonly files = once((): string[] => this.withReplaced(this.disk.files(), "."));

  with(replaced: FileContents): Tree {
    return new Tree(this.disk, new Map([...this.replaced, ...replaced]), this.diskTexts);
  }

  /** Every file at or under a path, ignored by git or not. */
  walk(location: string): string[] {
    return this.withReplaced(this.disk.kindOf(location) === "file" ? [location] : this.disk.walk(location), location);
  }

  /** The listed files right in a folder. */
  entriesOf(folder: string): string[] {
    const files = isUnder(".", `${folder}/`) && this.files().length > 0 ? this.files() : this.walk(folder);
    return files.filter((file) => isUnder(folder, file) && !file.includes("/", folder === "." ? 0 : folder.length + 1));
  }

  copyOf(files: readonly string[]): Map<string, Uint8Array> {
    return new Map(files.map((file) => [file, this.read(file) ?? Buffer.alloc(0)]));
  }

  kindOf(file: string): "file" | "directory" | undefined {
    if (this.replaced.has(file)) return this.replaced.get(file) ? "file" : undefined;
    const holdsFile = () => [...this.replaced].some(([other, content]) => content && other.startsWith(`${file}/`));
    return this.disk.kindOf(file) ?? (holdsFile() ? "directory" : undefined);
  }

  read(file: string): Buffer | undefined {
    const content = this.replaced.get(file);
    if (content === undefined) return this.disk.read(file);
    return content ? Buffer.from(content.buffer, content.byteOffset, content.byteLength) : undefined;
  }

  text(file: string): DecodedText | undefined {
    if (!this.replaced.has(file)) return remember(this.diskTexts, file, () => this.disk.text(file));
    const bytes = this.read(file);
    return bytes && decode(bytes);
  }

  /** The text of a file that is known to matter, so that an encoding that cannot be told is an error. */
  exactText(file: string): string | undefined {
    const { text, fault } = this.text(file) ?? {};
    if (fault) throw failure(fault.message, file, fault.line);
    return text;
  }

  private withReplaced(files: string[], location: string): string[] {
    const added = [...this.replaced].flatMap(([file, content]) => (content && isUnder(location, file) ? file : []));
    return [...files.filter((file) => !this.replaced.has(file)), ...added].sort();
  }
}
