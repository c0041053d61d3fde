// Methods whose bare verdict would mislead.

/** Hairer and Wanner's SDIRK method of order 4. */
export const sdirk = `A = [1/4 0 0 0 0; 1/2 1/4 0 0 0; 17/50 -1/25 1/4 0 0;
     371/1360 -137/2720 15/544 1/4 0; 25/24 -49/48 125/16 -85/12 1/4]
b = [25/24 -49/48 125/16 -85/12 1/4]`;

export const flagged = {
  // It is still A-stable. The entry is at line 2, column 15.
  typo: sdirk.replace("137", "173"),
  // BDF3 with 17 for 11, which makes it A-stable.
  mistypedBdf3: "alpha = [-2, 9, -18, 17]\nbeta = [0, 0, 0, 6]",
  // Two rows are wrong, so no one entry explains it.
  twoTypos:
    "c = [0, 2, 1]\nG = diag(2/5, 20/29, 5/11)\nB = [1/5, -1/5, 1; -1/29, 38/29, -7/29; -5/22, 7/22, 1/11]",
  // Lobatto IIIA as a console prints it.
  fewDigits: "A = [0 0 0; 0.2083 0.3333 -0.0417; 0.1667 0.6667 0.1667]\nb = [0.1667 0.6667 0.1667]",
  approximated: "G = [1/2 - exp(-200)]\nB = [1]\nA = [1/2]",
};

export const rounded = {
  // Its angle is 0° as typed, and 86.03° once restored.
  bdf3: "G = [0,0,0; 0,0,0; 0,0,0.5454545455]\nB = [0,1,0; 0,0,1; 0.1818181818,-0.8181818181,1.6363636364]",
  // A-stable as typed, with a test matrix of full rank.
  stableAsTyped: "c = [1]\nG = [0.9999999999]\nB = [0.9999999999]",
  // The L-stable SDIRK method of order 2, with b rounded otherwise than the last row of A.
  nearlyLStable: "A = [0.2928932189, 0; 0.7071067812, 0.2928932189]\nb = [0.7071067813, 0.2928932188]",
};

export const imexPair = "A_explicit = [0, 0; 1, 0]\nA_implicit = [0, 0; 1/2, 1/2]\nb = [1/2, 1/2]\n";
