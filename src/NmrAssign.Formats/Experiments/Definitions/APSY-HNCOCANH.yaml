version: 1
name: APSY-HNCOCANH
aliases: [APSY-seq-HNCOCANH, HNCOCANH]
description: 6D, with two neighbouring amides and the C' and CA between.
axes: [H, N, C, CA, N-1, H-1]
pathways:
  - { atoms: [H, N, C-1, CA-1, N-1, H-1], probability: 0.95, height: 1 }
