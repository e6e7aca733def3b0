package io.fragdist.alike;

import io.fragdist.alike.internal.Invariance;
import io.fragdist.alike.internal.Registration;
import io.fragdist.alike.internal.ShapeCode;
import io.fragdist.alike.internal.ShapeOutline;
import io.fragdist.fragment.Fragment;
import io.fragdist.internal.support.Require;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says which differences between shapes count. Where a shape stands never does. Immutable.
 *
 * <pre>{@code
 * Likeness likeness = Likeness.ignoring(Ignore.SIZE);
 * Signature first = likeness.describe(page.fragments().get(0), page.dpi());
 * Signature second = likeness.describe(other.fragments().get(7), other.dpi());
 * double distance = first.distanceTo(second);
 * }</pre>
 */
public final class Likeness {
  private final Set<Ignore> ignored = EnumSet.noneOf(Ignore.class);
  private final Invariance invariance;

  private Likeness(Ignore[] differences) {
    ignored.addAll(Arrays.asList(differences));
    invariance = Invariance.of(ignored);
  }

  /**
   * Makes a likeness.
   *
   * @param differences those that do not count; there may be none
   * @return the likeness
   */
  public static Likeness ignoring(Ignore... differences) {
    return new Likeness(differences);
  }

  /**
   * Describes a shape as it now lies, with all its parts and holes. Time is linear in its outline.
   *
   * @param shape any fragment
   * @param dpi its units for each inch, by which sizes are compared
   * @return its signature
   * @throws IllegalArgumentException if the resolution is not positive and finite
   */
  public Signature describe(Fragment shape, double dpi) {
    if (Require.finite("dpi", dpi) <= 0) {
      throw new IllegalArgumentException("dpi must be more than 0, but is " + dpi);
    }
    return new Signature(this, ShapeCode.of(ShapeOutline.of(shape), dpi, invariance));
  }

  /**
   * Finds where one shape agrees best with another. It starts from the turn and the reflection that
   * give their distance, and then moves the outlines together until they come no closer. It scales,
   * turns and mirrors only if this likeness ignores that, and never stretches.
   *
   * @param fixed the shape that stays
   * @param moved the shape to lay on it
   * @return the motion, from where {@code moved} is now
   */
  public Superposition align(Fragment fixed, Fragment moved) {
    return Registration.best(ShapeOutline.of(fixed), ShapeOutline.of(moved), invariance);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Likeness that && ignored.equals(that.ignored);
  }

  @Override
  public int hashCode() {
    return invariance.hashCode();
  }

  @Override
  public String toString() {
    return "Likeness[ignoring " + ignored + "]";
  }
}
