site: jacket
inputs:
  - {id: buoy, kind: sea-state}
operations:
  - id: jacket
    type: jacket-loads
    water_depth_m: 25.06
    frame: {base_m: [17, 17], top_m: [10, 10], top_z_m: 6, bays: 1, bracing: none, leg_diameter_m: 0.8, brace_diameter_m: 0.4}
    wave_theory: airy
    cd: {rough: 1.2}
    current_profile: {z_m: [0, -25], share: [1, 0.6]}
    surveys: [{date: 2024-06-01, marine_growth: "DATA/growth_2024.csv"}]
    topsides: {area_m2: 150, centre_z_m: 21, wind_ms: 30}
    deck: {underside_z_m: 6, height_m: 4, size_m: [12, 12]}
    capacity: {base_shear_mn: 8, overturning_mnm: 160}
    cases: [{id: storm, wave_height_m: 8, period_s: 11}]
    sea: buoy
