version: 1
name: 13C-NOESY-aro
aliases: [C13NOESY-aro, NOESY-aro, aroNOESY, aroC]
description: Each aromatic C-H group with the protons near it.
axes: [H, C, Hnoe]
pathways:
  - { steps: Caro@C bond Haro@H noe H*@Hnoe, probability: 0.8 }
