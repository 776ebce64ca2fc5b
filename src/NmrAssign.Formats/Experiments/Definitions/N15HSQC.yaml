version: 1
name: 15N-HSQC
aliases: [HSQC, N15HSQC, NHSQC, HSQC15N, HSQCN15, TROSY, 15N-TROSY, N15TROSY, HMQC, SOFAST]
description: One peak for each amide; also TROSY and HMQC.
axes: [H, N]
pathways:
  - { atoms: [H, N], probability: 0.97, height: 1 }
