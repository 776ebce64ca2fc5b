version: 1
name: APSY-HACACONH
aliases: [HACACONH-APSY]
description: 5D, with the HA, CA and C' before each amide.
axes: [HA, CA, C, N, H]
pathways:
  - { atoms: [HA-1, CA-1, C-1, N, H], probability: 0.95, height: 1 }
