# Says what it is shown.
apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata: { name: echo }
spec:
  crd: { spec: { names: { kind: Echo } } }
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package echo
        violation[{"msg": json.marshal(input.review)}] { true }
---
apiVersion: constraints.gatekeeper.sh/v1beta1
kind: Echo
metadata: { name: echo }
spec: { enforcementAction: dryrun }
