# A jacket being upended and lowered. Buoyancy, area and volumes are Kunte's (2021); all else is assumed.
site: jacket
inputs:
  - {id: lower-leg-p, kind: pressure, unit: kPa, stale_after: 10s}
  - {id: upper-leg-p, kind: pressure, unit: psi, stale_after: 10s}
  - {id: sleeve-p, kind: pressure, unit: kPa, stale_after: 10s}
  - {id: sleeve-air, kind: temperature, unit: degC, stale_after: 30s}
  - {id: tank-p, kind: pressure, unit: bar, stale_after: 10s}
  - {id: tank-air, kind: temperature, unit: degC, stale_after: 30s}
  - {id: keel-sea, kind: pressure, unit: bar, stale_after: 10s}

operations:
  - id: upending
    type: flood
    buoyancy_kn: 28000
    weight_kn: 24000
    projected_area_m2: 5400
    stability:
      kg_m: 21
      min_gm_m: 1
      displacement_t: [2400, 2550, 2700, 2900]
      km_m: [23.2, 22.3, 21.7, 21.2]
    compartments:
      # It tapers to the mudmat.
      - id: lower-leg
        capacity:
          level_m: [0, 2, 5, 20]
          volume_m3: [0, 10, 34, 190]
        floor_depth_m: 30
        floor_above_keel_m: 0
        vented: true
        pressure: lower-leg-p
        outside: {input: keel-sea, absolute: true}
        valve_mm: 100

      # High and wide, so that water in it costs stability.
      - id: upper-leg
        volume_m3: 190
        height_m: 8
        floor_depth_m: 10
        floor_above_keel_m: 20
        free_surface_m4: 400
        vented: true
        pressure: upper-leg-p
        zero_kpa: 0.4
        outside: {input: keel-sea, absolute: true, height_m: -20}

      - id: sleeve
        volume_m3: 170
        height_m: 15
        floor_depth_m: 30
        floor_above_keel_m: 0
        vented: false
        flooded_at: 0.5
        temperature: sleeve-air
        sealed_at_c: 22
        pressure: sleeve-p
        sensor_height_m: 0.5
        outside: {input: keel-sea, absolute: true}
        flood_valve: false

      - id: tank
        volume_m3: 170
        height_m: 12
        floor_depth_m: 22
        floor_above_keel_m: 8
        vented: false
        air_kpa: 300
        temperature: tank-air
        sealed_at_c: 22
        pressure: tank-p
        absolute: true
        outside: {input: keel-sea, absolute: true, height_m: -8}
