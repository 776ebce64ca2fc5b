version: 1
name: HN(CA)HA
aliases: [HA(CA)NH]
description: The residue's own HA and, weaker, the one before.
axes: [H, N, HA]
pathways:
  - { atoms: [H, N, HA], probability: 0.93, height: 1 }
  - { atoms: [H, N, HA-1], probability: 0.75, height: 0.45 }
