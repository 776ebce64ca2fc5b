version: 1
name: 4D-CN-NOESY
aliases: [CN-NOESY, HCNH, NOESY, NOE]
description: Each N-H group with the C-H groups near it.
axes: [H, N, Cnoe, Hnoe]
pathways:
  - { steps: N*@N bond Hn@H noe Hc@Hnoe bond C*@Cnoe, probability: 0.8 }
