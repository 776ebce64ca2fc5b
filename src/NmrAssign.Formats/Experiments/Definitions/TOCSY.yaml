version: 1
name: TOCSY
aliases: [DIPSI, HOHAHA]
description: Protons of one coupled network.
axes: [H1, H2]
pathways:
  - { steps: H*@H1 tocsy H*@H2, probability: 0.85 }
