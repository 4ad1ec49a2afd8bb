apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: required-labels
tests:
  - name: required-labels
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: missing
        object: samples/missing.yaml
        assertions:
          - violations: 1
          - violations: 1
            message: Add the label
      - name: wrong-value
        object: samples/wrong-value.yaml
        assertions:
          - violations: 1
          - violations: 1
            message: matches
