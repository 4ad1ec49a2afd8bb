apiVersion: apps/v1
kind: Deployment
metadata:
  name: search
  namespace: shop
  labels:
    owner: search
spec:
  replicas: 2
  selector:
    matchLabels:
      app: search
  template:
    metadata:
      labels:
        app: search
    spec:
      containers:
        - name: search
          image: registry.example.com/search:1.4.2
