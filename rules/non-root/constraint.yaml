apiVersion: constraints.gatekeeper.sh/v1beta1
kind: NonRoot
metadata:
  name: non-root
spec:
  enforcementAction: deny
  match:
    kinds:
      - apiGroups:
          - ""
        kinds:
          - Pod
    excludedNamespaces:
      - kube-system
  parameters:
    exemptImages: []
