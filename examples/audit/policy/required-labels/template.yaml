apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: requiredlabels
  annotations:
    knodex.io/compliance: "true"
    description: Requires labels, optionally with values that match a pattern.
spec:
  crd:
    spec:
      names:
        kind: RequiredLabels
      validation:
        openAPIV3Schema:
          type: object
          properties:
            labels:
              type: array
              description: The labels that must be there.
              items:
                type: object
                required:
                  - key
                properties:
                  key:
                    type: string
                    description: The label's key.
                  pattern:
                    type: string
                    description: An RE2 expression that the whole value must match.
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package requiredlabels

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": sprintf("Add the label %q.", [label.key])} if {
          some label in input.parameters.labels
          not input.review.object.metadata.labels[label.key]
        }

        violation contains {"msg": msg} if {
          some label in input.parameters.labels
          value := input.review.object.metadata.labels[label.key]
          pattern := sprintf("^(?:%s)$", [label.pattern])
          not regex.match(pattern, value)
          msg := sprintf("The label %q is %q. Give it a value that matches %s.", [label.key, value, label.pattern])
        }
