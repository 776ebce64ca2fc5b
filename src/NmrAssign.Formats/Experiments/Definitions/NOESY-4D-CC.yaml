version: 1
name: 4D-CC-NOESY
aliases: [CC-NOESY, HCCH-NOESY, NOESY, NOE]
description: Pairs of C-H groups near each other.
axes: [H, C, Cnoe, Hnoe]
pathways:
  - { steps: C*@C bond Hc@H noe Hc@Hnoe bond C*@Cnoe, probability: 0.75 }
