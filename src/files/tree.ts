import { once, remember } from "../model/collections.ts";
import { ignoringFailure, failure } from "../model/problem.ts";
import type { Disk } from "./disk.ts";
import { decode, type DecodedText } from "./encoding.ts";
import type { FileContents } from "./git.ts";
import { isUnder } from "./paths.ts";

/** By their text, which is one object in every version that leaves the file alone. */
const copies = new WeakMap<object, Uint8Array>();

/** One version of the files: the disk, with some files replaced. A base is the work tree with its changes undone. */
export class Tree {
  private readonly replacedTexts = new Map<string, DecodedText | undefined>();

  constructor(
    readonly disk: Disk,
    private readonly replaced: FileContents = new Map(),
    private readonly diskTexts = new Map<string, DecodedText | undefined>(),
    private readonly diskKinds = new Map<string, "file" | "directory" | undefined>(),
    /** The version that has the same files, and differs from this one only in what these hold. */
    readonly edited?: { from: Tree; files: ReadonlySet<string> },
  ) {}

  readonly files = once((): string[] => {
    const [all, { submodules }] = [this.withReplaced(this.disk.files(), "."), this.disk.listing()];
    return submodules.length === 0
      ? all
      : all.filter((file) => !submodules.some((folder) => file.startsWith(`${folder}/`)));
  });

  with(replaced: FileContents): Tree {
    const onlyEdits = [...replaced].every(([file, content]) => content && this.kindOf(file) === "file");
    const edited = onlyEdits ? { from: this, files: new Set(replaced.keys()) } : undefined;
    return new Tree(this.disk, new Map([...this.replaced, ...replaced]), this.diskTexts, this.diskKinds, edited);
  }

  replaces(file: string): boolean {
    return this.replaced.has(file);
  }

  /** Every file at or under a path, ignored by git or not. */
  walk(location: string): string[] {
    return this.withReplaced(this.disk.kindOf(location) === "file" ? [location] : this.disk.walk(location), location);
  }

  /** The listed files under a folder, in order. */
  filesUnder(folder: string): string[] {
    const files = this.files();
    if (!isUnder(".", `${folder}/`) || files.length === 0) return this.walk(folder);
    if (folder === ".") return files;
    const firstFrom = (start: string) => {
      let [low, high] = [0, files.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((files[middle] ?? "") < start) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    // 0 is the character after the slash.
    return files.slice(firstFrom(`${folder}/`), firstFrom(`${folder}0`));
  }

  /** The listed files right in a folder. */
  entriesOf(folder: string): string[] {
    return this.filesUnder(folder).filter((file) => !file.includes("/", folder === "." ? 0 : folder.length + 1));
  }

  /** Empty for a file that cannot be read, which whoever needs the file reports. */
  skim(file: string): string {
    const known = this.replaced.has(file) ? undefined : this.diskTexts.get(file);
    return (known ?? ignoringFailure(() => this.text(file)))?.text ?? "";
  }

  copyOf(files: readonly string[]): Map<string, Uint8Array> {
    const bytesOf = (file: string) => remember(copies, this.text(file) ?? {}, () => this.read(file) ?? Buffer.alloc(0));
    return new Map(files.map((file) => [file, bytesOf(file)]));
  }

  kindOf(file: string): "file" | "directory" | undefined {
    if (this.replaced.has(file)) return this.replaced.get(file) ? "file" : undefined;
    // Thousands of kustomizations ask for files that have just been read.
    if (this.diskTexts.get(file)) return "file";
    const holdsFile = () => [...this.replaced].some(([other, content]) => content && other.startsWith(`${file}/`));
    return remember(this.diskKinds, file, () => this.disk.kindOf(file)) ?? (holdsFile() ? "directory" : undefined);
  }

  read(file: string): Buffer | undefined {
    const content = this.replaced.get(file);
    if (content === undefined) return this.disk.read(file);
    return content ? Buffer.from(content.buffer, content.byteOffset, content.byteLength) : undefined;
  }

  text(file: string): DecodedText | undefined {
    if (!this.replaced.has(file)) return remember(this.diskTexts, file, () => this.disk.text(file));
    return remember(this.replacedTexts, file, () => {
      const bytes = this.read(file);
      return bytes && decode(bytes);
    });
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
