import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// package.json
var package_default = {
  name: "gatelint",
  version: "0.1.0",
  description: "Gatekeeper's verdict on the Kubernetes manifests of a pull request, on the line that has to change",
  license: "Apache-2.0",
  type: "module",
  engines: {
    node: ">=20.19"
  },
  devDependencies: {
    "@actions/core": "^3.0.1",
    "@actions/github": "^9.1.1",
    "@eslint/js": "^10.0.1",
    "@marcbachmann/cel-js": "^8.0.0",
    "@octokit/graphql-schema": "^16.0.0",
    "@octokit/openapi": "^24.0.0",
    "@open-policy-agent/opa-wasm": "^1.10.0",
    "@types/node": "^20.19.43",
    "@types/semver": "^7.8.0",
    ajv: "^8.20.0",
    "ajv-draft-04": "^1.0.0",
    "ajv-formats": "^3.0.1",
    commander: "^14.0.3",
    diff: "^9.0.0",
    esbuild: "^0.28.2",
    eslint: "^10.17.0",
    "fast-check": "^4.11.1",
    "fastest-levenshtein": "^1.0.16",
    globals: "^17.15.0",
    graphql: "^16.15.0",
    "ipaddr.js": "^2.5.0",
    jest: "^30.5.2",
    "js-yaml": "^5.6.0",
    "markdown-it": "^15.0.3",
    minimatch: "^11.0.18",
    picocolors: "^1.1.1",
    prettier: "^3.10.3",
    re2js: "^2.10.0",
    semver: "^7.8.6",
    typescript: "~6.0",
    "typescript-eslint": "^8.76.0",
    yaml: "^2.9.1"
  },
  scripts: {
    bundle: "node scripts/bundle.js",
    "bundle:opa": "node scripts/build-opa.js",
    test: "node --experimental-vm-modules --disable-warning=ExperimentalWarning node_modules/jest/bin/jest.js",
    generate: "node scripts/generate.js",
    demo: "node scripts/demo.js",
    lint: "eslint . && prettier --check --log-level warn src scripts __tests__ '*.js' && tsc",
    format: "prettier --write --log-level warn src scripts __tests__ '*.js'",
    "measure:lines": "node scripts/measure-lines.js",
    conformance: "node scripts/conformance/main.js",
    "test:renderers": "node scripts/tools.js helm kustomize && node scripts/test-suite.js renderers"
  },
  bin: {
    gatelint: "dist/cli.js"
  },
  prettier: {
    printWidth: 120
  }
};

// src/version.ts
var VERSION = package_default.version;

export {
  VERSION
};
