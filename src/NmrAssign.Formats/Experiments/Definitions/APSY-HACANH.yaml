version: 1
name: APSY-HACANH
aliases: [HACANH-APSY]
description: 4D, with the own HA and CA and, weaker, those before.
axes: [HA, CA, N, H]
pathways:
  - { atoms: [HA, CA, N, H], probability: 0.95, height: 1 }
  - { atoms: [HA-1, CA-1, N, H], probability: 0.8, height: 0.4 }
