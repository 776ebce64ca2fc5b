version: 1
name: HNHA
description: The residue's own HA and, with the opposite sign, the amide's diagonal peak.
axes: [H, N, HA]
pathways:
  - { atoms: [H, N, HA], probability: 0.88, height: 1 }
  - { atoms: [H, N, H], probability: 0.9, height: -2 }
