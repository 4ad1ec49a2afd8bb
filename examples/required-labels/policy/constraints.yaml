apiVersion: constraints.gatekeeper.sh/v1beta1
kind: MustHaveLabels
metadata:
  name: must-have-owner
spec:
  enforcementAction: deny
  match:
    kinds:
      - apiGroups: [apps]
        kinds: [Deployment]
  parameters:
    keys: [owner]
---
apiVersion: constraints.gatekeeper.sh/v1beta1
kind: MustHaveLabels
metadata:
  name: should-have-cost-centre
spec:
  enforcementAction: warn
  match:
    kinds:
      - apiGroups: [""]
        kinds: [Service]
  parameters:
    keys: [cost-centre]
