// Imported first by scripts that use the tests' helpers, so that what they write is removed when they end.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

process.env.GATELINT_TEST_ROOT = fs.mkdtempSync(path.join(os.tmpdir(), "gatelint-"));
process.on("exit", () => fs.rmSync(process.env.GATELINT_TEST_ROOT, { recursive: true, force: true }));
