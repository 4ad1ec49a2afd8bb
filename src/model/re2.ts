import type { RE2JS } from "re2js";
import { BoundedMap, remember } from "./collections.ts";
import { re2Package } from "./packages.ts";

const compiled = new BoundedMap<string, RE2JS>(1000);

/** A regular expression with Go's syntax and linear running time. Throws if the pattern is not valid. */
export const re2 = (pattern: string): RE2JS => remember(compiled, pattern, () => re2Package().RE2JS.compile(pattern));
