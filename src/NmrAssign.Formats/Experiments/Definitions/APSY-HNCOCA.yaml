version: 1
name: APSY-HNCOCA
aliases: [HNCOCA-APSY]
description: 4D, with the C' and CA before each amide.
axes: [H, N, C, CA]
pathways:
  - { atoms: [H, N, C-1, CA-1], probability: 0.95, height: 1 }
