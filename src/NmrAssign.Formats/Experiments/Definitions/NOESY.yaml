version: 1
name: NOESY
aliases: [ROESY, NOE]
description: Protons near each other.
axes: [H1, H2]
pathways:
  - { steps: H*@H1 noe H*@H2, probability: 0.85 }
