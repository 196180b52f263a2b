apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: lacuna
resources:
  - ../base
  - ingress.yaml
  - scaling.yaml
  - service-monitor.yaml
configMapGenerator:
  - name: lacuna-settings
    behavior: merge
    envs: [settings.env]
# Add newName to each, with your registry.
images:
  - {name: lacuna/ingest-service, newTag: 0.2.0}
  - {name: lacuna/sampler-service, newTag: 0.2.0}
  - {name: lacuna/imputation-service, newTag: 0.2.0}
  - {name: lacuna/reporting-service, newTag: 0.2.0}
