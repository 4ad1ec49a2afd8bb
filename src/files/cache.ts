import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { sha256 } from "../model/digest.ts";
import { remove, tidyCache } from "./cache-eviction.ts";
import { BUILD, VERSION } from "../version.ts";

export type CacheEntries = Map<string, Uint8Array>;

const CHECKSUM_LENGTH = 64;

/** The keys of renders and of validated constraints. */
const FROM_OBJECTS = /^(render|valid)-/;

export function defaultCacheDirectory(): string {
  const home = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), ".cache");
  return path.join(home, "gatelint");
}

/** Results of slow work on policies, keyed by a digest of all that went into it. A cache that fails only costs time. */
export class Cache {
  private readonly memory: CacheEntries = new Map();
  private readonly unwritten: CacheEntries = new Map();
  private readonly directory?: string;
  private mayHoldSecrets = false;
  private isTidy = false;

  /** Each build of gatelint has its own folder in `root`. */
  constructor(root?: string) {
    this.directory = root && path.join(root, `${VERSION}-${BUILD}`);
  }

  isEmpty(): boolean {
    return this.memory.size === 0 && !(this.directory && fs.existsSync(this.directory));
  }

  get(key: string): Uint8Array | undefined {
    if (this.memory.has(key) || !this.directory) return this.memory.get(key);
    try {
      const stored = fs.readFileSync(`${this.directory}${path.sep}${key}`);
      const content = stored.subarray(CHECKSUM_LENGTH);
      if (stored.toString("latin1", 0, CHECKSUM_LENGTH) !== sha256(content)) return undefined;
      this.memory.set(key, content);
      return content;
    } catch {
      return undefined;
    }
  }

  /** From now on, a Secret's values may be in any object, so nothing that is made from objects outlives the run. */
  keepObjectsOffDisk(): void {
    this.mayHoldSecrets = true;
  }

  put(key: string, content: Uint8Array): void {
    this.memory.set(key, content);
    if (this.mayHoldSecrets && FROM_OBJECTS.test(key)) return;
    // Writing waits until the thread has nothing else to do, such as while it waits for the compiler.
    if (this.unwritten.size === 0) queueMicrotask(() => this.write());
    this.unwritten.set(key, content);
  }

  /** What this thread has put or got, for another to adopt. */
  entries(): CacheEntries {
    return this.memory;
  }

  adopt(entries: CacheEntries): void {
    for (const [key, content] of entries) this.memory.set(key, content);
  }

  getJson<Value>(key: string): Value | undefined {
    const content = this.get(key);
    return content && (JSON.parse(Buffer.from(content.buffer, content.byteOffset, content.length).toString()) as Value);
  }

  putJson(key: string, value: unknown): void {
    this.put(key, Buffer.from(JSON.stringify(value)));
  }

  private write(): void {
    const entries = [...this.unwritten];
    this.unwritten.clear();
    if (!this.directory) return;
    const draft = path.join(this.directory, `${randomUUID()}.tmp`);
    try {
      fs.mkdirSync(this.directory, { recursive: true, mode: 0o700 });
      if (!this.isTidy) tidyCache(this.directory);
      this.isTidy = true;
      for (const [key, content] of entries) {
        fs.writeFileSync(draft, Buffer.concat([Buffer.from(sha256(content)), content]));
        fs.renameSync(draft, path.join(this.directory, key));
      }
    } catch {
      // The run has its copy in memory.
      remove(draft);
    }
  }
}
