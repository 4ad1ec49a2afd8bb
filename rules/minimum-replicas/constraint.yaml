apiVersion: constraints.gatekeeper.sh/v1beta1
kind: MinimumReplicas
metadata:
  name: minimum-replicas
spec:
  enforcementAction: deny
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
