version: 1
name: 15N-NOESY
aliases: [N15NOESY, NNOESY, NOESY, NOE]
description: Each N-H group with the protons near it.
axes: [H, N, Hnoe]
pathways:
  - { steps: N*@N bond Hn@H noe H*@Hnoe, probability: 0.9 }
