apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: resource-limits
tests:
  - name: resource-limits
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: no-memory
        object: samples/no-memory.yaml
        assertions:
          - violations: 2
          - violations: 2
            message: no memory limit
