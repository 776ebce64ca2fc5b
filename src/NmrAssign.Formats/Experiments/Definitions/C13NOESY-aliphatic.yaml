version: 1
name: 13C-NOESY-ali
aliases: [C13NOESY-ali, NOESY-ali, aliNOESY, aliC]
description: Each aliphatic C-H group with the protons near it.
axes: [H, C, Hnoe]
pathways:
  - { steps: Cali@C bond Hali@H noe H*@Hnoe, probability: 0.85 }
