version: 1
name: 13C-NOESY
aliases: [C13NOESY, CNOESY, NOESY13C, NOESYC13, NOESY, NOE]
description: Each C-H group within the list's range, with the protons near it.
axes: [H, C, Hnoe]
pathways:
  - { steps: C*@C bond Hc@H noe H*@Hnoe, probability: 0.85 }
