version: 1
name: HNCA
description: The residue's own CA and, weaker, the one before.
axes: [H, N, C]
pathways:
  - { atoms: [H, N, CA], probability: 0.97, height: 1 }
  - { atoms: [H, N, CA-1], probability: 0.85, height: 0.4 }
