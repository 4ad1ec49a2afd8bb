apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: allowed-registries
tests:
  - name: allowed-registries
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: look-alike
        object: samples/look-alike.yaml
        assertions:
          - violations: 3
          - violations: 3
            message: Use an image from
