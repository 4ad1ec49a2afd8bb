apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: allowedannotations
  annotations:
    description: Allows only the listed annotation keys, on objects and their Pod templates.
spec:
  crd:
    spec:
      names:
        kind: AllowedAnnotations
      validation:
        openAPIV3Schema:
          type: object
          properties:
            keys:
              type: array
              description: The allowed keys. One that ends in * covers all that start so. Include those that controllers and kubectl add.
              items:
                type: string
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package allowedannotations

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": msg} if {
          some annotation in annotations
          not is_allowed(annotation.key)
          msg := sprintf("The annotation %q is not on the allowed list. Remove it from %s.", [annotation.key, annotation.on])
        }

        is_allowed(key) if {
          some pattern in input.parameters.keys
          covers(pattern, key)
        }

        covers(pattern, key) if pattern == key

        covers(pattern, key) if {
          endswith(pattern, "*")
          startswith(key, trim_suffix(pattern, "*"))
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
