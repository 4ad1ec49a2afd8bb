namespace: dev
resources:
  - ../base
patches:
  - path: debug.yaml
