version: 1
name: HN(COCA)CB
description: The CB before each amide; CA leaks through for Gly.
axes: [H, N, C]
pathways:
  - { atoms: [H, N, CB-1], probability: 0.93, height: 1 }
  - { atoms: [H, N, CA-1], probability: 0.08, height: -0.8 }
