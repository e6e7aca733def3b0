package io.fragdist.app.settings;

import java.util.ArrayList;
import java.util.List;

/** The commands that run over inputs into an output folder. */
public enum Command {
  MEASURE,
  ALIKE,
  MATCH;

  /** The name on the command line and in {@code run.json}. */
  public String word() {
    return Values.word(this);
  }

  /** The settings that this command takes, in the table's order. */
  public List<Setting> settings() {
    List<Setting> taken = new ArrayList<>();
    for (Setting setting : Setting.values()) {
      if (setting.isTakenBy(this)) {
        taken.add(setting);
      }
    }
    return taken;
  }
}
