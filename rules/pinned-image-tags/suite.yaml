apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: pinned-image-tags
tests:
  - name: pinned-image-tags
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: latest
        object: samples/latest.yaml
        assertions:
          - violations: 3
          - violations: 3
            message: Pin it
      - name: untagged
        object: samples/untagged.yaml
        assertions:
          - violations: 1
          - violations: 1
            message: Pin it
