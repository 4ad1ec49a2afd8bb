apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: no-host-namespaces
tests:
  - name: no-host-namespaces
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: shared
        object: samples/shared.yaml
        assertions:
          - violations: 3
          - violations: 3
            message: to false
