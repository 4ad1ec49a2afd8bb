apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: read-only-root-filesystem
tests:
  - name: read-only-root-filesystem
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: unset
        object: samples/unset.yaml
        assertions:
          - violations: 3
          - violations: 3
            message: can write
      - name: writable
        object: samples/writable.yaml
        assertions:
          - violations: 1
          - violations: 1
            message: can write
