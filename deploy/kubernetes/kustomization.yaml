# Set the image and the two addresses, make the secret, and apply:
#   kubectl create secret generic osculant --from-literal=OSCULANT_HTTP_TOKEN="$(openssl rand -hex 24)"
#   kubectl apply -k deploy/kubernetes
# SASL and registry credentials go into the same secret.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - statefulset.yaml
  - service.yaml
  - disruption-budget.yaml
images:
  - name: osculant
    newTag: 0.2.0
configMapGenerator:
  - name: osculant-settings
    literals:
      - OSCULANT_BOOTSTRAP_SERVERS=kafka:9092
      - OSCULANT_SCHEMA_REGISTRY_URL=http://schema-registry:8081
      - OSCULANT_LOG_FORMAT=json
      - OSCULANT_NUM_STREAM_THREADS=2
