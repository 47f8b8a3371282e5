# A jack-up coming off location beside a platform, from all three legs pinned to afloat.
# The hull and legs are Zhang and Drake's, in 70 m of water. Everything else is assumed.
site: rig
inputs:
  - {id: buoy, kind: sea-state, stale_after: 30m}
  - {id: forecast, kind: forecast, stale_after: 18h}
  - {id: bow-axial, kind: force, unit: MN, stale_after: 5s}
  - {id: bow-moment, kind: moment, unit: MNm, stale_after: 5s}
  - {id: surge, kind: displacement, unit: m, stale_after: 5s}

operations:
  - id: leg-pull
    type: extraction
    rig:
      mass_t: 22265
      gyradius_m: {roll: 37.69, pitch: 37.69, yaw: 30}
      waterplane: {area_m2: 3620, roll_m4: 1042671, pitch_m4: 1220000}
      leg: {length_m: 70, area_m2: 0.537, inertia_m4: 15.373, modulus_gpa: 210}
      legs: {bow: [30.48, 0], port: [-15.24, 23.775], starboard: [-15.24, -23.775]}
    hydrodynamics: {file: data/jackup_70m.1}
    water_depth_m: 70
    refinements:
      shear_area_m2: 0.08
      leg_to_hull: {rotational_mnm_rad: 400000, vertical_mn_m: 5000}
      loosened_soil: {lateral_mn_m: 2, lateral_mns_m: 2}
    mpme_exposure: 3h

    pinned: [bow, port, starboard]   # until a stage command says otherwise
    sequence: [port, starboard, bow]
    pull_mn: 50
    heading_deg: 270
    waves_from_deg: 270
    limits: {surge_m: 3, axial_mn: 90, moment_mnm: 1200}
    platform: {bearing_deg: 90, gap_m: 5, min_clearance_m: 2, nearest_point_m: [-29, 0, 3.4]}

    sea: buoy
    surge: surge
    gauges:
      bow: {axial: bow-axial, moment: bow-moment}
    gauge_window: 20m

    forecast: forecast
    job: {duration: 2h, alpha: level-b, swell_gamma: 5}
