apiVersion: constraints.gatekeeper.sh/v1beta1
kind: RequiredLabels
metadata:
  name: required-labels
spec:
  enforcementAction: warn
  match:
    kinds:
      - apiGroups:
          - apps
        kinds:
          - Deployment
          - StatefulSet
          - DaemonSet
      - apiGroups:
          - batch
        kinds:
          - CronJob
      - apiGroups:
          - ""
        kinds:
          - Service
    excludedNamespaces:
      - kube-system
  parameters:
    labels:
      - key: owner
        pattern: "[a-z][a-z0-9-]*"
