# Plimsoll with Mosquitto, Prometheus and Grafana. It needs secrets and accounts first: see docs/deployment.md.
# Ports are published on loopback until PLIMSOLL_ADDRESS names an address of this machine.

x-hardened: &hardened
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: {driver: local}

services:
  plimsoll:
    <<: *hardened
    build: {context: .., dockerfile: deploy/Dockerfile}
    depends_on: [mosquitto]
    ports: ["${PLIMSOLL_ADDRESS:-127.0.0.1}:8443:8443"]
    networks: [broker, metrics]
    volumes:
      - ./site:/etc/plimsoll:ro
      - journal:/var/lib/plimsoll
    # SQLite's native library is loaded from here, and a tmpfs is noexec unless told otherwise.
    tmpfs: ["/tmp:exec,mode=1777,size=128m"]
    secrets: [ca.pem, plimsoll.pem, plimsoll.key, plimsoll.password]
    mem_limit: 1g
    stop_grace_period: 30s
    healthcheck:
      test: [CMD, curl, --fail, --silent, --cacert, /run/secrets/ca.pem, "https://localhost:8443/health"]
      interval: 10s
      timeout: 5s
      start_period: 60s

  mosquitto:
    <<: *hardened
    image: eclipse-mosquitto:2.0.22
    user: "1883:1883"
    # 8884, the server's own listener, must not be published.
    ports: ["${PLIMSOLL_ADDRESS:-127.0.0.1}:8883:8883"]
    networks: [broker]
    volumes:
      - ./mosquitto:/mosquitto/config:ro
      - broker:/mosquitto/data
    secrets: [mosquitto.pem, mosquitto.key, mosquitto.passwords]

  prometheus:
    <<: *hardened
    image: prom/prometheus:v3.5.0
    command:
      - --config.file=/etc/prometheus/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --storage.tsdb.retention.time=90d
      - --storage.tsdb.retention.size=2GB
    # It has no accounts, so it is not published. Grafana shows its data and its alerts.
    networks: [metrics]
    volumes:
      - ./prometheus:/etc/prometheus:ro
      - prometheus:/prometheus
    secrets: [ca.pem, prometheus.token]

  grafana:
    <<: *hardened
    image: grafana/grafana:12.1.0
    # Plain HTTP, and so on loopback whatever PLIMSOLL_ADDRESS says.
    ports: ["127.0.0.1:3000:3000"]
    networks: [metrics]
    environment:
      GF_SECURITY_ADMIN_PASSWORD__FILE: /run/secrets/grafana.password
      GF_USERS_ALLOW_SIGN_UP: "false"
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_ANALYTICS_CHECK_FOR_PLUGIN_UPDATES: "false"
      GF_PLUGINS_PREINSTALL_DISABLED: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/plimsoll.json
    volumes:
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ./grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    tmpfs: ["/tmp:mode=1777"]
    secrets: [grafana.password]

networks:
  broker: {}
  metrics: {}

volumes:
  journal: {}
  broker: {}
  prometheus: {}
  grafana: {}

secrets:
  ca.pem: {file: secrets/ca.pem}
  plimsoll.pem: {file: secrets/plimsoll.pem}
  plimsoll.key: {file: secrets/plimsoll.key}
  plimsoll.password: {file: secrets/plimsoll.password}
  mosquitto.pem: {file: secrets/mosquitto.pem}
  mosquitto.key: {file: secrets/mosquitto.key}
  mosquitto.passwords: {file: secrets/mosquitto.passwords}
  prometheus.token: {file: secrets/prometheus.token}
  grafana.password: {file: secrets/grafana.password}
