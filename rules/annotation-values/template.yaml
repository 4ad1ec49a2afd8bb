apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: annotationvalues
  annotations:
    description: Requires the values of some annotations to match a pattern, on objects and their Pod templates.
spec:
  crd:
    spec:
      names:
        kind: AnnotationValues
      validation:
        openAPIV3Schema:
          type: object
          properties:
            patterns:
              type: object
              description: For each key, an RE2 expression that the whole value must match.
              additionalProperties:
                type: string
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package annotationvalues

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": msg} if {
          some annotation in annotations
          pattern := input.parameters.patterns[annotation.key]
          not regex.match(sprintf("^(?:%s)$", [pattern]), annotation.value)
          msg := sprintf("The annotation %q on %s is %q. Give it a value that matches %s.", [annotation.key, annotation.on, annotation.value, pattern])
        }

        annotations contains {"key": key, "value": value, "on": on} if {
          some on, path in {
            "the object": ["metadata", "annotations"],
            "the Pod template": ["spec", "template", "metadata", "annotations"],
            "the Job template": ["spec", "jobTemplate", "metadata", "annotations"],
            "the Job's Pod template": ["spec", "jobTemplate", "spec", "template", "metadata", "annotations"],
          }
          some key, value in object.get(input.review.object, path, {})
        }
