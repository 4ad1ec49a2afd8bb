// Lets Jest import the TypeScript source. Types are tsc's business.
const { transformSync } = require("esbuild");

module.exports = {
  process: (source, sourcefile) =>
    transformSync(source, { loader: "ts", format: "esm", target: "esnext", sourcefile, sourcemap: "inline" }),
};
