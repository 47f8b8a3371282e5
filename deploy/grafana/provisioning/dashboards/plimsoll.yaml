apiVersion: 1
providers:
  - name: Plimsoll
    type: file
    options: {path: /etc/grafana/dashboards}
