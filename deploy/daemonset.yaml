# An example that has not been tried on a cluster. Build an image with Node and netkeel, and name it below.
apiVersion: v1
kind: ConfigMap
metadata:
  name: netkeel-profiles
  namespace: kube-system
data:
  storage.json: |
    {
      "jsonSchemaVersions": ["core-1"],
      "link": { "name": "eth1", "mtu": 9000 }
    }
---
apiVersion: apps/v1
kind: DaemonSet
metadata:
  name: netkeel
  namespace: kube-system
spec:
  selector:
    matchLabels: { app: netkeel }
  template:
    metadata:
      labels: { app: netkeel }
    spec:
      hostNetwork: true
      automountServiceAccountToken: false
      priorityClassName: system-node-critical
      tolerations:
        - operator: Exists
      containers:
        - name: netkeel
          image: registry.example.com/netkeel:0.1.0
          command: [netkeel, run, /etc/netkeel/profiles, --log-format, json]
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
              add: [NET_ADMIN, NET_RAW, NET_BIND_SERVICE]
          readinessProbe:
            exec:
              command: [netkeel, status]
            periodSeconds: 30
            timeoutSeconds: 5
          volumeMounts:
            # Not by subPath, which would never be updated.
            - { name: profiles, mountPath: /etc/netkeel/profiles, readOnly: true }
            - { name: state, mountPath: /var/lib/netkeel }
            - { name: run, mountPath: /run/netkeel }
      volumes:
        - name: profiles
          configMap: { name: netkeel-profiles }
        # The ledger must outlive the pod, or a new pod would take netkeel's links for another program's.
        - name: state
          hostPath: { path: /var/lib/netkeel, type: DirectoryOrCreate }
        - name: run
          hostPath: { path: /run/netkeel, type: DirectoryOrCreate }
