package io.fragdist.app.settings;

/** The values of {@code --save}. */
public enum Extra {
  LABELS,
  CIRCLES,
  GEOJSON,
  OVERLAY,
  CUTOUTS,
  INDEX,
  PAGE_XML,
  REPORT,
  IMAGE,
  DETAILS,
  NONE
}
