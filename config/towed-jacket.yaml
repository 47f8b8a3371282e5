# A ballasted jacket in weather, with the instruments that keep a verdict both safe and steady. All figures are assumed.
site: tow
inputs:
  - {id: leg-p, kind: pressure, unit: kPa}
  - {id: leg-level, kind: displacement, unit: m}
  - {id: leg-valve, kind: valve}
  - {id: trim-tank-p, kind: pressure, unit: bar}
  - {id: sleeve-p, kind: pressure, unit: kPa}
  - {id: sleeve-air, kind: temperature, unit: degC, stale_after: 30s}
  - {id: barometer, kind: pressure, unit: mbar, stale_after: 5m}
operations:
  - id: tow
    type: flood
    buoyancy_kn: 28000
    weight_kn: 23000
    barometer: barometer
    compartments:
      # Two sensors, so that a blocked port cannot hide a leak.
      - id: leg
        volume_m3: 190
        height_m: 40
        floor_depth_m: 50
        vented: true
        initial_fill: 0.3
        pressure: leg-p
        level: {input: leg-level}
        valve_mm: 60
        valve_position: leg-valve
      # Its vent is narrow, so the air pushes back while it fills.
      - id: trim-tank
        volume_m3: 120
        height_m: 12
        floor_depth_m: 30
        vented: true
        vent_mm: 25
        pressure: trim-tank-p
        absolute: true
        valve_mm: 50
      - id: sleeve
        volume_m3: 170
        height_m: 15
        floor_depth_m: 18
        vented: false
        flooded_at: 0.7
        pressure: sleeve-p
        temperature: sleeve-air
        sealed_at_c: 22
        thermometer_lag: 5m
        flood_valve: false
