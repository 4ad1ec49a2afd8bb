apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: musthavelabels
  annotations:
    description: Labels tell who answers for an object and who pays for it.
spec:
  crd:
    spec:
      names:
        kind: MustHaveLabels
      validation:
        openAPIV3Schema:
          type: object
          properties:
            keys:
              type: array
              items:
                type: string
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package musthavelabels

        violation[{"msg": msg}] {
          key := input.parameters.keys[_]
          not input.review.object.metadata.labels[key]
          msg := sprintf("add the label %q", [key])
        }
