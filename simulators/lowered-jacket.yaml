# For config/jacket.yaml.
title: the jacket is lowered 20 m with a hole in its lower leg
type: flood
backlog: 5m
duration: 1h
lowering: {by_m: 20, speed_m_min: 0.5}
leaks:
  - {compartment: lower-leg, hole_mm: 50, opens_at: 2m}
