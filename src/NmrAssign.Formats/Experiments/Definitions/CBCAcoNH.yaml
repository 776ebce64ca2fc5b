version: 1
name: CBCA(CO)NH
aliases: [HN(CO)CACB, CACB(CO)NH]
description: CA and CB of the residue before each amide.
axes: [H, N, C]
pathways:
  - { atoms: [H, N, CA-1], probability: 0.95, height: 1 }
  - { atoms: [H, N, CB-1], probability: 0.93, height: 0.85 }
