apiVersion: v1
kind: Pod
metadata:
  name: web
  namespace: shop
spec:
  containers:
    - name: web
      image: registry.example.com/web:1.0
  initContainers:
    - name: setup
      image: registry.example.com/web:1.0
  ephemeralContainers:
    - name: debug
      image: registry.example.com/web:1.0
