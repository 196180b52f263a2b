apiVersion: 1
providers:
  - {name: Lacuna, type: file, options: {path: /etc/grafana/dashboards}}
