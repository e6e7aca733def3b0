package io.fragdist.app.alike;

import io.fragdist.geometry.Box;

/**
 * A place where a query's shape may be.
 *
 * @param id the shape; if the hit is a group of patches, the one that has most of its ink
 * @param box around the shape, or the group
 */
record Hit(int id, double distance, Box box) {}
