site: senders
inputs:
  - {id: p, kind: pressure, unit: kPa, redundant: [plc, edge], agree_within: 5}
  - {id: plc, kind: pressure, unit: kPa, topic: tags, value: /v, quality: /q, match: {at: /name, is: PT-101}}
  - {id: edge, kind: pressure, unit: kPa, sparkplug: {group: Jacket, node: Edge, metric: P}, qc: {range: [-50, 900]}}
  - {id: buoy, kind: sea-state}
  - {id: provider, kind: forecast, poll: {url: {env: WAVES}, headers: {Authorization: {env: KEY}}}}
  - {id: office, kind: forecast, watch: {folder: inbox}}
operations:
  - id: upending
    type: flood
    buoyancy_kn: 28000
    weight_kn: 24000
    compartments:
      - {id: leg, volume_m3: 190, height_m: 20, floor_depth_m: 30, vented: true, pressure: p}
