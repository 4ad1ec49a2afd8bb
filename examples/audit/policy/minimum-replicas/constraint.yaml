apiVersion: constraints.gatekeeper.sh/v1beta1
kind: MinimumReplicas
metadata:
  name: minimum-replicas
spec:
  enforcementAction: dryrun
  match:
    kinds:
      - apiGroups:
          - apps
        kinds:
          - Deployment
          - StatefulSet
    excludedNamespaces:
      - kube-system
  parameters:
    minimum: 2
