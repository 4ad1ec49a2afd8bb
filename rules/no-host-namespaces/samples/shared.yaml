apiVersion: v1
kind: Pod
metadata:
  name: web
  namespace: shop
spec:
  hostIPC: true
  hostPID: true
  hostNetwork: true
  containers:
    - name: web
      image: registry.example.com/web:1.0
