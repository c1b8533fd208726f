/** What brings a canvas's picture closer to Flash's. A comparison with a player that lacks them turns them off. */
export const refinements = {
  crispLines: true,
  sealedSeams: true,
  smoothingByQuality: true,
  unitedMasks: true,
  unitedStrokes: true,
  extendedEdges: true,
  tintedStops: true,
  collapsedGradients: true,
  slicedGrids: true,
  blendedLayers: true,
};
