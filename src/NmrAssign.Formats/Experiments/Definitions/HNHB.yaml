version: 1
name: HNHB
description: The residue's own HB and, at times, the HA before.
axes: [H, N, HB]
pathways:
  - { atoms: [H, N, HB], probability: 0.7, height: 1 }
  - { atoms: [H, N, HA-1], probability: 0.25, height: 0.5 }
