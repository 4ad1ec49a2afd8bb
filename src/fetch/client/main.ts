// A process of its own, so that credentials stay out of the run, and so that it can be ended when time is up.
import fs from "node:fs";
import path from "node:path";
import { messageOf } from "../../model/problem.ts";
import { bodyOf, send } from "./http.ts";
import { Registry } from "./registry.ts";
import type { Listing, Task } from "./task.ts";

const [taskFile = "", folder = ""] = process.argv.slice(2);

async function filesFor(task: Task): Promise<Record<string, string | Buffer>> {
  if (task.kind === "file") return { file: await bodyOf(await send(task.url)) };
  const registry = new Registry(task.artifact, task.insecure);
  if (task.kind === "tags") return { tags: (await registry.tags()).join("\n") };
  const { digest, layers } = await registry.artifact(task.reference);
  const listing: Listing = { digest, titles: layers.map(({ title }) => title ?? null) };
  return { ...Object.fromEntries(layers.map(({ bytes }) => bytes).entries()), listing: JSON.stringify(listing) };
}

filesFor(JSON.parse(fs.readFileSync(taskFile, "utf8")) as Task).then(
  (files) => {
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
    process.exit(0);
  },
  (error: unknown) => {
    fs.writeSync(2, `${messageOf(error)} ${error instanceof Error && error.cause ? messageOf(error.cause) : ""}`);
    process.exit(1);
  },
);
