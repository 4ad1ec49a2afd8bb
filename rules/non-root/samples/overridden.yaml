apiVersion: v1
kind: Pod
metadata:
  name: web
  namespace: shop
spec:
  securityContext:
    runAsUser: 1000
  containers:
    - name: web
      image: registry.example.com/web:1.0
      securityContext:
        runAsUser: 0
    - name: side
      image: registry.example.com/web:1.0
