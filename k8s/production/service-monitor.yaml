apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: lacuna
spec:
  selector:
    matchLabels: {app.kubernetes.io/part-of: lacuna}
  jobLabel: app.kubernetes.io/name
  endpoints:
    - {port: http, path: /q/metrics, interval: 15s}
