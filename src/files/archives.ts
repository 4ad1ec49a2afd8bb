// Gzipped tar archives, in memory: charts and OCI layers.
import { gunzipSync, gzipSync } from "node:zlib";
import type { ReadEntry } from "tar";
import { remember } from "../model/collections.ts";
import { FETCH_BYTES } from "../model/limits.ts";
import { tarPackage } from "../model/packages.ts";

/** By their path, with `/`. */
export type Files = Map<string, Uint8Array>;

export type ArchiveFault = "too large" | "not an archive" | "outside";

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Gives nothing for a path that leads out of its folder. */
export function pathInside(name: string): string | undefined {
  const steps = name.split(/[\\/]/).filter((step) => step !== "" && step !== ".");
  return steps.length === 0 || steps.includes("..") || name.includes("\0") ? undefined : steps.join("/");
}

const unpacked = new WeakMap<Uint8Array, Files | ArchiveFault>();

/** The plain files of an archive, or why it cannot be read. Links are left out. */
export const filesIn = (archive: Uint8Array): Files | ArchiveFault =>
  remember(unpacked, archive, () => {
    try {
      return filesInTar(gunzipSync(archive, { maxOutputLength: FETCH_BYTES }));
    } catch (error) {
      return error instanceof RangeError ? "too large" : "not an archive";
    }
  });

function filesInTar(tar: Buffer): Files | ArchiveFault {
  // The parser would unzip it again, with no limit.
  if (isGzip(tar)) return "not an archive";
  const entries: [string | undefined, Buffer[]][] = [];
  const parser = new (tarPackage().Parser)({ strict: true, zstd: false, brotli: false });
  parser.on("entry", (entry: ReadEntry) => {
    const pieces: Buffer[] = [];
    if (/File$/.test(entry.type)) entries.push([pathInside(entry.path), pieces]);
    entry.on("data", (piece) => pieces.push(piece));
  });
  parser.end(tar);
  const files: Files = new Map();
  for (const [name, pieces] of entries) {
    if (name === undefined) return "outside";
    files.set(name, Buffer.concat(pieces));
  }
  return files;
}

const BLOCK = 512;

/** The same files always give the same bytes. */
export function archiveOf(files: Files): Uint8Array {
  const { Header, Pax } = tarPackage();
  const blocks = [...files].flatMap(([path, bytes]) => {
    const header = Buffer.alloc(BLOCK);
    const isLong = new Header({ path, size: bytes.length, mode: 0o644, type: "File" }).encode(header);
    return [...(isLong ? [new Pax({ path }).encode()] : []), header, bytes, Buffer.alloc(-bytes.length & (BLOCK - 1))];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]), { level: 1 });
}
