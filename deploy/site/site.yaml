# The site that compose.yaml serves. This folder is /etc/plimsoll in the container, so put your data files here too.
site: my-site                       # also in ../mosquitto/acl
data_dir: /var/lib/plimsoll

http:
  host: 0.0.0.0
  port: 8443
  # First the name that you gave to make-secrets. Prometheus uses the second.
  names: [plimsoll.rig.example, plimsoll]
  tls: {certificate: /run/secrets/plimsoll.pem, key: {file: /run/secrets/plimsoll.key}}

mqtt:
  url: ssl://mosquitto:8884
  username: plimsoll
  password: {file: /run/secrets/plimsoll.password}
  tls: {ca: /run/secrets/ca.pem}

# EXAMPLE: all that follows describes no real structure. Replace it with your own inputs and operations.
inputs:
  - {id: leg-p, kind: pressure, unit: kPa, stale_after: 10s}

operations:
  - id: example
    type: flood
    buoyancy_kn: 28000
    weight_kn: 24000
    compartments:
      - {id: leg, volume_m3: 190, height_m: 20, floor_depth_m: 30, vented: true, pressure: leg-p}
