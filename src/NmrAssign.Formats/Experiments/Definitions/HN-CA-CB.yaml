version: 1
name: HN(CA)CB
description: The residue's own CB and, weaker, the one before; CA leaks through for Gly.
axes: [H, N, C]
pathways:
  - { atoms: [H, N, CB], probability: 0.93, height: 1 }
  - { atoms: [H, N, CB-1], probability: 0.7, height: 0.4 }
  - { atoms: [H, N, CA], probability: 0.08, height: -0.8 }
  - { atoms: [H, N, CA-1], probability: 0.05, height: -0.3 }
