version: 1
name: HN(CO)CA
description: The CA before each amide.
axes: [H, N, C]
pathways:
  - { atoms: [H, N, CA-1], probability: 0.96, height: 1 }
