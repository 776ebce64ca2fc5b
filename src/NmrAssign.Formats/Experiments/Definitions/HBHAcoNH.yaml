version: 1
name: HBHA(CO)NH
aliases: [HAHB(CO)NH, HBHA(CBCACO)NH]
description: HA and HB of the residue before each amide.
axes: [H, N, HAB]
pathways:
  - { atoms: [H, N, HA-1], probability: 0.94, height: 1 }
  - { atoms: [H, N, HB-1], probability: 0.9, height: 0.7 }
