# Constraints whose verdicts turn on what an update is shown of the old object and the new.
apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata: { name: unchanged }
spec:
  crd:
    spec:
      names: { kind: Unchanged }
      validation: { openAPIV3Schema: { type: object, properties: { path: { type: array, items: { type: string } } } } }
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package unchanged
        violation[{"msg": "changed"}] {
          input.review.operation == "UPDATE"
          path := input.parameters.path
          object.get(input.review.object, path, null) != object.get(input.review.oldObject, path, null)
        }
---
apiVersion: constraints.gatekeeper.sh/v1beta1
kind: Unchanged
metadata: { name: same-spec }
spec: { enforcementAction: dryrun, parameters: { path: [spec] } }
---
apiVersion: constraints.gatekeeper.sh/v1beta1
kind: Unchanged
metadata: { name: same-labels }
spec: { enforcementAction: dryrun, parameters: { path: [metadata, labels] } }
---
apiVersion: constraints.gatekeeper.sh/v1beta1
kind: Unchanged
metadata: { name: same-data }
spec: { enforcementAction: dryrun, parameters: { path: [data] } }
---
apiVersion: constraints.gatekeeper.sh/v1beta1
kind: Unchanged
metadata: { name: same-containers }
spec: { enforcementAction: dryrun, parameters: { path: [spec, template, spec, containers] } }
