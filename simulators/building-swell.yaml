title: a long swell builds under a light wind sea while the last leg is pulled
type: extraction
seed: 2
backlog: 30m
duration: 2h
rate_hz: 4
noise_mn: 0.2
noise_mnm: 3
waves:
  - {hs_m: 0.9, tp_s: 7}
  - {hs_m: 0.45, tp_s: 15, gamma: 5, builds: {to_hs_m: 1.5, over: 3m}}
