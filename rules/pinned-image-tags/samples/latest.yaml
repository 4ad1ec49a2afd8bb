apiVersion: v1
kind: Pod
metadata:
  name: web
  namespace: shop
spec:
  containers:
    - name: web
      image: nginx:latest
  initContainers:
    - name: setup
      image: nginx:latest
  ephemeralContainers:
    - name: debug
      image: nginx:latest
