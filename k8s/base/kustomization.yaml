apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ingest.yaml
  - sampler.yaml
  - imputation.yaml
  - reporting.yaml
  - network-policies.yaml
  - kafka-user.yaml
  - topics.yaml
configMapGenerator:
  - name: lacuna-settings
    envs: [settings.env]
