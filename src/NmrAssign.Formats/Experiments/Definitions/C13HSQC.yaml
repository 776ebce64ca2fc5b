version: 1
name: 13C-HSQC
aliases: [C13HSQC, CHSQC, HSQC13C, HSQCC13, CT-HSQC, HSQC, 13C-HMQC]
description: One peak for each C-H group.
axes: [H, C]
pathways:
  - { steps: Hc@H bond C*@C, probability: 0.85 }
