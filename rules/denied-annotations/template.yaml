apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: deniedannotations
  annotations:
    description: Forbids the listed annotation keys, on objects and their Pod templates.
spec:
  crd:
    spec:
      names:
        kind: DeniedAnnotations
      validation:
        openAPIV3Schema:
          type: object
          properties:
            keys:
              type: array
              description: The forbidden keys. One that ends in * covers all that start so.
              items:
                type: string
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package deniedannotations

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": msg} if {
          some annotation in annotations
          some pattern in input.parameters.keys
          covers(pattern, annotation.key)
          msg := sprintf("The annotation %q is forbidden. Remove it from %s.", [annotation.key, annotation.on])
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
