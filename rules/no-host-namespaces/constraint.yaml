apiVersion: constraints.gatekeeper.sh/v1beta1
kind: NoHostNamespaces
metadata:
  name: no-host-namespaces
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
    allowed: []
