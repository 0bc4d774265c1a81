apiVersion: v1
kind: ConfigMap
metadata:
  name: todos
data:
  VITE_APP_TITLE: Todos
  VITE_API_URL: https://api.example
  VITE_ENV_NAME: production
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: todos
spec:
  # No `replicas`: each apply would undo what the autoscaler has set.
  selector:
    matchLabels: { app: todos }
  template:
    metadata:
      labels: { app: todos }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 35
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: web
          image: todos:1.0.0
          args:
            - --env-dir=/config
            - --hot-reload
            - --hot-reload-mode=file_watch
            - --health-port=9090
            # The Service goes on sending requests for a moment after SIGTERM.
            - --shutdown-delay=5s
            - --strict
          ports:
            - { name: http, containerPort: 8080 }
            - { name: health, containerPort: 9090 }
          readinessProbe:
            httpGet: { path: /rep/health, port: health }
            periodSeconds: 5
          livenessProbe:
            httpGet: { path: /rep/health, port: health }
            periodSeconds: 20
          resources:
            requests: { cpu: 100m, memory: 96Mi }
            limits: { memory: 256Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            # A mount with subPath, like envFrom, is never updated.
            - { name: config, mountPath: /config, readOnly: true }
      volumes:
        - name: config
          configMap: { name: todos }
---
apiVersion: v1
kind: Service
metadata:
  name: todos
spec:
  selector: { app: todos }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: todos
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: todos }
  minReplicas: 3
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 70 }
