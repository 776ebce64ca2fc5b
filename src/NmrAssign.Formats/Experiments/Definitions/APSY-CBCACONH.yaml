version: 1
name: APSY-CBCACONH
aliases: [CBCACONH-APSY]
description: 5D, with the CB, CA and C' before each amide.
axes: [CB, CA, C, N, H]
pathways:
  - { atoms: [CB-1, CA-1, C-1, N, H], probability: 0.93, height: 1 }
