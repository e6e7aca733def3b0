package io.fragdist.alike;

/**
 * A shape that a search found.
 *
 * @param id its place among the signatures of the {@link LookAlikes}
 * @param distance as {@link Signature#distanceTo} gives it
 */
public record LookAlike(int id, double distance) {}
