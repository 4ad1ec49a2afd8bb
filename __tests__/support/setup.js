import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";

/** Gives the run one scratch folder, and a loopback GitHub that refuses whatever strays past a test's own. */
export default async function setup() {
  process.env.GATELINT_TEST_ROOT = fs.mkdtempSync(path.join(os.tmpdir(), "gatelint-tests-"));
  const server = http.createServer((_request, response) => response.writeHead(410).end()).unref();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  process.env.GITHUB_API_URL = `http://127.0.0.1:${server.address().port}`;
  process.on("exit", () => fs.rmSync(process.env.GATELINT_TEST_ROOT, { recursive: true, force: true }));
}
