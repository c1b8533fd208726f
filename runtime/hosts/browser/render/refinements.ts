/** What brings a canvas's picture closer to Flash's. A comparison with a player that lacks them turns them off. */
export const refinements = {
  crispLines: true,
  sealedSeams: true,
  smoothingByQuality: true,
  unitedMasks: true,
  extendedEdges: true,
};
