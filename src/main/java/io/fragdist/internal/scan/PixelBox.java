package io.fragdist.internal.scan;

/** Whole pixels from (left, top) up to, but without, (right, bottom). */
record PixelBox(int left, int top, int right, int bottom) {
  int width() {
    return right - left;
  }

  int height() {
    return bottom - top;
  }

  boolean fillsExactly(int width, int height) {
    return left == 0 && top == 0 && right == width && bottom == height;
  }
}
