title: a diaphragm in the lower leg starts to leak, then tears; later the pile sleeve leaks too
type: flood
seed: 1
backlog: 5m
duration: 2h
rate_hz: 2
noise_kpa: 0.05
leaks:
  - {compartment: lower-leg, hole_mm: 45, opens_at: 15s}
  - {compartment: lower-leg, hole_mm: 65, opens_at: 75s}
  - {compartment: sleeve, hole_mm: 60, opens_at: 5m}
