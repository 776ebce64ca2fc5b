version: 1
name: HNCO
description: The carbonyl before each amide.
axes: [H, N, C]
pathways:
  - { atoms: [H, N, C-1], probability: 0.97, height: 1 }
