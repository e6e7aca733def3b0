package io.fragdist.internal.batch.settings;

/** The values of {@code --save}. */
public enum Extra {
  LABELS,
  CIRCLES,
  GEOJSON,
  CUTOUTS,
  INDEX,
  NONE
}
