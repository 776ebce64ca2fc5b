version: 1
name: HCCH-COSY
aliases: [H(C)CH-COSY]
description: Each C-H group with the protons of its own and the next carbons.
axes: [H, C, Hcosy]
pathways:
  - { steps: Hc@H bond C*@C cosy C* bond Hc@Hcosy, probability: 0.8 }
