# Written by npm run generate, from src/config/options.ts.
name: gatelint
description: Gatekeeper's verdict on the Kubernetes manifests of a pull request, as review comments on the exact line.
branding:
  icon: shield
  color: blue
inputs:
  paths:
    description: Files, folders or globs to check. Policies are still looked for everywhere. One a line.
    required: false
  exclude:
    description: Manifests, kustomizations and charts to leave unchecked. One a line.
    required: false
  policies:
    description: Look for policies only in these files, folders or globs, which may lie outside the work tree. A flag or an input may also name an artifact, as `oci://HOST/NAME:TAG`. One a line.
    required: false
  only-new:
    description: "Drop the findings that the base had too. Default: false"
    required: false
  policies-from:
    description: "Whether to use the policies and configuration of the change or of its base. One of: head, base. Default: head"
    required: false
  policy-impact:
    description: "Whether the check fails for untouched manifests that a change newly breaks, through a policy or an object that they depend on. One of: fail, report. Default: fail"
    required: false
  fail-on:
    description: "The mildest action that fails the check. One of: deny, warn, never. Default: deny"
    required: false
  strict:
    description: "Treat warning problems as errors. Default: false"
    required: false
  namespace:
    description: "The namespace of namespaced objects that name none. Default: default"
    required: false
  kube-version:
    description: The cluster's version of Kubernetes, such as `1.33`, instead of the newest that gatelint knows.
    required: false
  as-written:
    description: "Check objects as gator does: without the API server's defaults and plug-ins, and whatever the webhook's selectors say. Default: false"
    required: false
  also:
    description: Enforce Kubernetes' own `validating-admission-policies` or `pod-security` too. One a line.
    required: false
  workload-pods:
    description: "Review the Pods, and other objects, that workloads would create. Default: true"
    required: false
  inventory:
    description: More objects that exist in the cluster, such as a `kubectl get -o yaml` dump. One a line.
    required: false
  engine:
    description: "The engine for templates that have code for both. One of: cel, rego. Default: cel"
    required: false
  review-deletes:
    description: "Review every object that a change removes, even if no webhook here is sent deletions. Default: false"
    required: false
  user-info:
    description: 'Who applies the manifests, as policies see it. By default, what a GitOps controller delivers has its account. Default: {"username":"gatelint","groups":["system:authenticated"]}'
    required: false
  conftest-packages:
    description: Rego packages to enforce as Conftest policies, besides `main` in `policy/`. One a line.
    required: false
  fetch:
    description: "Which remote charts, chart dependencies and Kustomize entries to download. `known` is those at addresses that the base already uses as sources. One of: none, known, all. Default: none"
    required: false
  allow-remote:
    description: "Let Kustomize and Helm download from any address themselves. Prefer `fetch`. Default: false"
    required: false
  gitops:
    description: "Follow Flux, Argo CD and Config Sync. Default: true"
    required: false
  remote-charts:
    description: "Like `fetch`, but only for the charts that Flux, Argo CD and Config Sync install. One of: none, known, all. Default: none"
    required: false
  exhaustive:
    description: "Take no shortcut: fetch, render and check everything. This is slower, and the report is the same unless more is fetched. Default: false"
    required: false
  time-limit:
    description: "Seconds that one constraint may take on one object. Default: 10"
    required: false
  memory-limit:
    description: "Megabytes that a policy may use, the inventory included. Default: 512"
    required: false
  config:
    description: The configuration file, instead of `.gatelint.yaml`.
    required: false
  cache-dir:
    description: Where compiled policies and renders are kept, instead of the user's cache folder.
    required: false
  workers:
    description: Threads to use, instead of choosing by the amount of work.
    required: false
  shard:
    description: Take share I of N of the work, such as `2/8`.
    required: false
  format:
    description: "The format of the report. One of: text, json, sarif, junit, github, markdown, html, prometheus, gitlab. Default: json"
    required: false
  output:
    description: Write the report to this file.
    required: false
  compliance-only:
    description: 'Show only templates annotated `knodex.io/compliance: "true"` when the HTML page opens. Default: false'
    required: false
  stats:
    description: "Say where the time went, by stage and by constraint. Default: false"
    required: false
  github-token:
    description: The token with which to read the change and post comments.
    required: false
    default: ${{ github.token }}
  working-directory:
    description: "The folder to run in, from the workspace. Default: ."
    required: false
  id:
    description: "A name that keeps this step's comments apart from those of other gatelint steps. Default: default"
    required: false
  comments:
    description: "Post review comments and the summary comment. Default: true"
    required: false
  annotations:
    description: "Annotate the problems and findings that have no comment. Default: true"
    required: false
  max-comments:
    description: "The most review comments to keep. The summary comment lists the other findings too. Default: 30"
    required: false
  comment-per:
    description: "With `line`, everything on a line shares one comment. One of: violation, line. Default: violation"
    required: false
  all-files:
    description: "Check everything, and not only what the event changed. Default: false"
    required: false
  suites:
    description: gator Suites to run as well, such as `policy/...`. One a line.
    required: false
  merge:
    description: Join these JSON reports of shards (files, folders or globs) instead of checking. One a line.
    required: false
outputs:
  result:
    description: "`passed` (also with warnings, unless `strict` is set), `failed`, or `error` if an error kept something from being checked."
  deny-count:
    description: The number of `deny` findings.
  warn-count:
    description: The number of `warn` findings.
  dryrun-count:
    description: The number of `dryrun` findings.
  problem-count:
    description: The number of problems, errors and warnings alike.
  report-path:
    description: The path of the JSON report.
runs:
  using: node24
  main: dist/index.js
