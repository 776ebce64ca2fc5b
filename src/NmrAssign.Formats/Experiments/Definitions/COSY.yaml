version: 1
name: COSY
aliases: [DQF-COSY]
description: Protons two or three bonds apart.
axes: [H1, H2]
pathways:
  - { steps: H*@H1 cosy H*@H2, probability: 0.8 }
