version: 1
name: HNCACB
aliases: [CBCANH]
description: Own CA and CB and, weaker, those before; CB has the opposite sign.
axes: [H, N, C]
pathways:
  - { atoms: [H, N, CA], probability: 0.95, height: 1 }
  - { atoms: [H, N, CB], probability: 0.93, height: -0.8 }
  - { atoms: [H, N, CA-1], probability: 0.8, height: 0.4 }
  - { atoms: [H, N, CB-1], probability: 0.78, height: -0.35 }
