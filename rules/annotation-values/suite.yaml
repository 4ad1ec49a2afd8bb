apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: annotation-values
tests:
  - name: annotation-values
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: wrong-value
        object: samples/wrong-value.yaml
        assertions:
          - violations: 2
          - violations: 2
            message: a value that matches
