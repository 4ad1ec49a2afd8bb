// Runs the Jest tests named *.SUITE.js, which need more than Node and git.
import { spawnSync } from "node:child_process";

const [suite, ...args] = process.argv.slice(2);
const env = { ...process.env, GATELINT_SUITE: suite };
process.exitCode =
  spawnSync(process.execPath, [process.env.npm_execpath, "test", "--silent", "--", ...args], { env, stdio: "inherit" })
    .status ?? 1;
