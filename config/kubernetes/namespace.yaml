apiVersion: v1
kind: Namespace
metadata:
  name: gridrisk
  labels:
    pod-security.kubernetes.io/enforce: restricted
