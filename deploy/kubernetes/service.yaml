apiVersion: v1
kind: Service
metadata:
  name: osculant
spec:
  selector:
    app.kubernetes.io/name: osculant
  ports:
    - name: http
      port: 8080
      targetPort: http
---
# For scraping: an instance that is not ready is the one whose metrics matter.
apiVersion: v1
kind: Service
metadata:
  name: osculant-instances
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: osculant
  ports:
    - name: http
      port: 8080
      targetPort: http
