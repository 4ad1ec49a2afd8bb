import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { sha256 } from "../model/digest.ts";

import { VERSION } from "../version.ts";

const CHECKSUM_LENGTH = 64;

export function defaultCacheDirectory(): string {
  const home = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), ".cache");
  return path.join(home, "gatelint");
}

/** Results of slow work, keyed by a digest of all that went into it. A cache that fails only costs time. */
export class Cache {
  private readonly memory = new Map<string, Buffer>();

  private readonly directory?: string;

  /** Each version of gatelint has its own folder in `root`. */
  constructor(root?: string) {
    this.directory = root && path.join(root, VERSION);
  }

  get(key: string): Buffer | undefined {
    if (this.memory.has(key) || !this.directory) return this.memory.get(key);
    try {
      const stored = fs.readFileSync(path.join(this.directory, key));
      const content = stored.subarray(CHECKSUM_LENGTH);
      return stored.toString("latin1", 0, CHECKSUM_LENGTH) === sha256(content) ? content : undefined;
    } catch {
      return undefined;
    }
  }

  put(key: string, content: Buffer): void {
    this.memory.set(key, content);
    if (!this.directory) return;
    try {
      fs.mkdirSync(this.directory, { recursive: true, mode: 0o700 });
      const draft = path.join(this.directory, `${randomUUID()}.tmp`);
      fs.writeFileSync(draft, Buffer.concat([Buffer.from(sha256(content)), content]));
      fs.renameSync(draft, path.join(this.directory, key));
    } catch {
      // The run has its copy in memory.
    }
  }

  /** What this process has put, for another thread to adopt. */
  entries(): Map<string, Uint8Array> {
    return this.memory;
  }

  adopt(entries: Map<string, Uint8Array>): void {
    for (const [key, content] of entries) this.memory.set(key, Buffer.from(content));
  }

  getJson<Value>(key: string): Value | undefined {
    const content = this.get(key);
    return content && (JSON.parse(content.toString()) as Value);
  }

  putJson(key: string, value: unknown): void {
    this.put(key, Buffer.from(JSON.stringify(value)));
  }
}
