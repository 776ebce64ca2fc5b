version: 1
name: HA(CACO)NH
aliases: [HN(COCA)HA]
description: The HA before each amide.
axes: [H, N, HA]
pathways:
  - { atoms: [H, N, HA-1], probability: 0.94, height: 1 }
