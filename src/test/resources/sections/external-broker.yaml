site: external
mqtt:
  url: ssl://127.0.0.1:8883
  username: plimsoll
  password: {env: PASSWORD}
  tls: {certificate: client.pem, key: {file: client.key}}
inputs:
  - {id: p, kind: pressure, unit: kPa}
operations:
  - id: upending
    type: flood
    buoyancy_kn: 28000
    weight_kn: 24000
    compartments: [{id: leg, volume_m3: 190, height_m: 20, floor_depth_m: 30, vented: true, pressure: p}]
