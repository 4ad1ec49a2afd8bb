apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: non-root
tests:
  - name: non-root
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
            message: may run as root
      - name: overridden
        object: samples/overridden.yaml
        assertions:
          - violations: 1
          - violations: 1
            message: runs as root
