apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: minimum-replicas
tests:
  - name: minimum-replicas
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: one
        object: samples/one.yaml
        assertions:
          - violations: 1
          - violations: 1
            message: at least 2
      - name: unset
        object: samples/unset.yaml
        assertions:
          - violations: 1
          - violations: 1
            message: at least 2
