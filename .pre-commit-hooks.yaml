- id: gatelint
  name: gatelint
  description: Check Kubernetes manifests against the repository's Gatekeeper policies. Needs Node 20.19 or later.
  entry: dist/cli.js check
  language: script
  files: (?i)\.(ya?ml|json|tpl)$
  require_serial: true
