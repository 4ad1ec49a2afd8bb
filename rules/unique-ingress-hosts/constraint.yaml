apiVersion: constraints.gatekeeper.sh/v1beta1
kind: UniqueIngressHosts
metadata:
  name: unique-ingress-hosts
spec:
  enforcementAction: deny
  match:
    kinds:
      - apiGroups:
          - networking.k8s.io
        kinds:
          - Ingress
  parameters:
    sharedHosts: []
