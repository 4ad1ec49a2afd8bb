apiVersion: v1
kind: Pod
metadata:
  name: probe
  namespace: shop
spec:
  hostNetwork: true
  containers:
    - name: probe
      image: registry.example.com/probe:2.0
