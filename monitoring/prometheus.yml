# For docker-compose.yml. In Kubernetes, the ServiceMonitor gives the same job names.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: lacuna-ingest
    metrics_path: /q/metrics
    static_configs: [{targets: ["ingest:8080"]}]
  - job_name: lacuna-sampler
    metrics_path: /q/metrics
    static_configs: [{targets: ["sampler:8080"]}]
  - job_name: lacuna-imputation
    metrics_path: /q/metrics
    static_configs: [{targets: ["imputation:8080"]}]
  - job_name: lacuna-reporting
    metrics_path: /q/metrics
    static_configs: [{targets: ["reporting:8080"]}]
