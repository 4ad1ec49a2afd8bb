// A process of its own, so that its caller can wait for it in the middle of a render, and end it when time is up.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import { parseTar } from "nanotar";
import { messageOf } from "../../../model/problem.ts";
import { findArchive } from "./find.ts";
import { get, MOST_BYTES, TOO_LARGE } from "./http.ts";
import type { Answer, Archive, Question } from "./protocol.ts";

function unpacked(archive: Buffer): Uint8Array {
  try {
    return new Uint8Array(gunzipSync(archive, { maxOutputLength: MOST_BYTES }));
  } catch (error) {
    throw new Error(error instanceof RangeError ? TOO_LARGE : "it is not a chart's archive", { cause: error });
  }
}

/** Nothing is written here, and only plain files inside the chart's folder are passed on. */
async function download({ url, digest }: Archive): Promise<Record<string, string>> {
  const archive = await get(url);
  if (digest && createHash("sha256").update(archive).digest("hex") !== digest)
    throw new Error("the archive does not have the digest that the repository gives");
  const entries = parseTar(unpacked(archive)).filter(({ type }) => type === "file");
  return Object.fromEntries(
    entries.map(({ name, data }) => {
      const steps = name.split("/").slice(1);
      if (steps.length === 0 || steps.some((step) => /^\.{0,2}$|[\\:\0]/.test(step)))
        throw new Error("a file of the archive lies outside its folder");
      return [steps.join("/"), Buffer.from(data ?? []).toString("base64")];
    }),
  );
}

async function answer(question: Question): Promise<Answer> {
  try {
    return "find" in question
      ? { archive: await findArchive(question.find) }
      : { files: await download(question.download) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

void answer(JSON.parse(fs.readFileSync(0, "utf8")) as Question).then((result) =>
  process.stdout.write(JSON.stringify(result)),
);
