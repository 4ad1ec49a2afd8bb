import { createHash } from "node:crypto";
import { remember } from "./collections.ts";

export const sha256 = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

const digests = new WeakMap<Uint8Array, string>();

/** For bytes that never change, and are asked about again and again. */
export const rememberedSha256 = (bytes: Uint8Array): string => remember(digests, bytes, () => sha256(bytes));

/** A short, stable name for anything that JSON can hold. */
export const digestOf = (...parts: unknown[]): string => sha256(JSON.stringify(parts)).slice(0, 32);
