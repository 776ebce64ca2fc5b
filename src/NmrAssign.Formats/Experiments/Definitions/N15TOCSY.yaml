version: 1
name: 15N-TOCSY
aliases: [N15TOCSY, NTOCSY, TOCSY]
description: Each N-H group with the protons of its residue.
axes: [H, N, Htocsy]
pathways:
  - { steps: N*@N bond Hn@H tocsy H*@Htocsy, probability: 0.8 }
