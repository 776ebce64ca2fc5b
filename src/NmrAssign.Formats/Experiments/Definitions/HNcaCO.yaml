version: 1
name: HN(CA)CO
description: The residue's own carbonyl and, weaker, the one before.
axes: [H, N, C]
pathways:
  - { atoms: [H, N, C], probability: 0.92, height: 1 }
  - { atoms: [H, N, C-1], probability: 0.65, height: 0.4 }
