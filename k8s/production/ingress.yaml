# Metrics and health are not routed. The controller must pass large uploads: see docs/deployment.md.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: lacuna
spec:
  tls:
    - {hosts: [lacuna.example.org], secretName: lacuna-tls}
  rules:
    - host: lacuna.example.org
      http:
        paths:
          - {path: /v1/reports, pathType: Prefix, backend: {service: {name: lacuna-reporting, port: {name: http}}}}
          - {path: /v1, pathType: Prefix, backend: {service: {name: lacuna-ingest, port: {name: http}}}}
          - {path: /page, pathType: Prefix, backend: {service: {name: lacuna-ingest, port: {name: http}}}}
          - {path: /, pathType: Exact, backend: {service: {name: lacuna-ingest, port: {name: http}}}}
          - {path: /report.html, pathType: Exact, backend: {service: {name: lacuna-ingest, port: {name: http}}}}
          - {path: /q/openapi, pathType: Exact, backend: {service: {name: lacuna-ingest, port: {name: http}}}}
