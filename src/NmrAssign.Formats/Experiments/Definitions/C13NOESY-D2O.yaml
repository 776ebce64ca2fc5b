version: 1
name: 13C-NOESY-D2O
aliases: [C13NOESY-D2O, CNOESY-D2O]
description: A 13C-NOESY without the protons that exchange.
axes: [H, C, Hnoe]
pathways:
  - { steps: C*@C bond Hc@H noe Hc@Hnoe, probability: 0.85 }
