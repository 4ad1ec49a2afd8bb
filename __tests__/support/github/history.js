// What GitHub works out from a repository's commits.
const STATUSES = { A: "added", D: "removed", M: "modified", T: "changed", R: "renamed" };

/** The files that differ between two commits, as the API lists them. */
export function filesBetween(repository, from, to) {
  const fields = repository.git("diff", "--raw", "-z", "-M", "--no-abbrev", from, to).split("\0").filter(Boolean);
  const diffs = repository
    .gitBytes("diff", "-M", from, to)
    .toString()
    .split(/(?<=^|\n)diff --git .*\n/)
    .slice(1);
  const files = [];
  while (fields.length > 0) {
    const [, , before, after, [code]] = fields.shift().split(" ");
    const previous_filename = code === "R" ? fields.shift() : undefined;
    const patch = /(?<=\n)@@ .*/s.exec(diffs[files.length])?.[0].replace(/\n$/, "");
    const changes = patch?.match(/^[-+]/gm).length ?? 0;
    files.push({
      filename: fields.shift(),
      previous_filename,
      status: STATUSES[code],
      sha: code === "D" ? before : after,
      patch,
      changes,
    });
  }
  return files;
}

function hunksIn(patch = "") {
  return patch
    .split("\n")
    .filter((line) => line.startsWith("@@ "))
    .map((header) =>
      header
        .split(" ")
        .slice(1, 3)
        .map((side) => side.slice(1).split(",").map(Number)),
    )
    .map(([[oldStart, oldCount = 1], [start, count = 1]]) => ({ oldStart, oldCount, start, count }));
}

/** The index of the hunk that shows the new side's line, or -1. */
export const hunkOf = (patch, line) =>
  hunksIn(patch).findIndex(({ start, count }) => line >= start && line < start + count);

/** Where a line of one commit is in another, or null if it was changed. */
export function followLine(repository, from, to, file, line) {
  let shift = 0;
  for (const { oldStart, oldCount, count } of hunksIn(
    repository.git("diff", "-U0", from, to, "--", `:(literal)${file}`),
  )) {
    if (line >= oldStart && line < oldStart + oldCount) return null;
    if (line > oldStart) shift += count - oldCount;
  }
  return line + shift;
}

/** Every blob by its id, from one call of git. */
export function blobsOf(repository) {
  const output = repository.gitBytes("cat-file", "--batch-all-objects", "--batch");
  const blobs = new Map();
  for (let offset = 0; offset < output.length;) {
    const start = output.indexOf("\n", offset) + 1;
    const [id, type, size] = output.toString("utf8", offset, start - 1).split(" ");
    if (type === "blob") blobs.set(id, output.subarray(start, start + Number(size)));
    offset = start + Number(size) + 1;
  }
  return blobs;
}
