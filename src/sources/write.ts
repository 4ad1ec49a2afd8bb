import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../model/problem.ts";

export function writeFile(file: string, content: string | Uint8Array): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  } catch (error) {
    throw new UsageError(
      `${file} cannot be written (${(error as NodeJS.ErrnoException).code}). Choose another path, or check its permissions.`,
    );
  }
}
