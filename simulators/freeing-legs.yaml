# For config/rig.yaml. The forecast is too low, and the swell is harmless until only the bow leg is left.
title: the legs come free one by one in a swell that only the last stage feels
type: extraction
backlog: 30m
duration: 40m
rate_hz: 2
from_deg: 270
waves:
  - {hs_m: 0.8, tp_s: 7}
  - {hs_m: 1.0, tp_s: 16, gamma: 5}
forecasts: {hs_factor: 0.3}
stages:
  - {at: 5m, pinned: [bow, starboard], loosened: [port]}
  - {at: 15m, pinned: [bow], loosened: [port, starboard]}
  - {at: 25m, pinned: [bow]}
