# For config/towed-jacket.yaml.
title: the sealed sleeve is holed at its floor and its roof, so that no air cushion stops the water
type: flood
backlog: 5m
duration: 1h
leaks:
  - {compartment: sleeve, hole_mm: 70, opens_at: 30s}
  - {compartment: sleeve, hole_mm: 15, height_m: 15, opens_at: 30s}
