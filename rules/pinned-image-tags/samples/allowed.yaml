apiVersion: v1
kind: Pod
metadata:
  name: web
  namespace: shop
spec:
  containers:
    - name: web
      image: registry.example.com/web:1.0
    - name: side
      image: side:latest@sha256:0000000000000000000000000000000000000000000000000000000000000000
