version: 1
name: APSY-HNCACO
aliases: [HNCACO-APSY]
description: 4D, with the own CA and C' and, weaker, those before.
axes: [H, N, CA, C]
pathways:
  - { atoms: [H, N, CA, C], probability: 0.93, height: 1 }
  - { atoms: [H, N, CA-1, C-1], probability: 0.7, height: 0.4 }
