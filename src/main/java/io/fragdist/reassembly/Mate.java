package io.fragdist.reassembly;

/** A piece that may have been torn from the one asked about. Immutable. */
public final class Mate {
  private final int id;
  private final Alignment alignment;

  Mate(int id, Alignment alignment) {
    this.id = id;
    this.alignment = alignment;
  }

  /** {@return the mate's place in the list of pieces} */
  public int id() {
    return id;
  }

  /** {@return the best way to lay the mate against the piece asked about} */
  public Alignment alignment() {
    return alignment;
  }

  @Override
  public String toString() {
    return "Mate[id=" + id + ", " + alignment + "]";
  }
}
