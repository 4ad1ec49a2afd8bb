apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: denied-annotations
tests:
  - name: denied-annotations
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: denied
        object: samples/denied.yaml
        assertions:
          - violations: 2
          - violations: 2
            message: is forbidden
