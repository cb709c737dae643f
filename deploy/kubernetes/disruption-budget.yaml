apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: osculant
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: osculant
