apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: allowed-annotations
tests:
  - name: allowed-annotations
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: unlisted
        object: samples/unlisted.yaml
        assertions:
          - violations: 2
          - violations: 2
            message: not on the allowed list
