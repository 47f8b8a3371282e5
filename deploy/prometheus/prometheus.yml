global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [rules.yml]

# Alerts reach nobody until they are sent to an Alertmanager, best on another machine:
# alerting:
#   alertmanagers:
#     - static_configs: [{targets: ["alertmanager.rig.example:9093"]}]

scrape_configs:
  - job_name: plimsoll
    scheme: https
    tls_config: {ca_file: /run/secrets/ca.pem}
    authorization: {credentials_file: /run/secrets/prometheus.token}
    # The host must be among the site's http.names.
    static_configs: [{targets: ["plimsoll:8443"]}]
