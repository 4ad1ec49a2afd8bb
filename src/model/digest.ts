import { createHash } from "node:crypto";

export const sha256 = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

/** A short, stable name for anything that JSON can hold. */
export const digestOf = (...parts: unknown[]): string => sha256(JSON.stringify(parts)).slice(0, 32);
