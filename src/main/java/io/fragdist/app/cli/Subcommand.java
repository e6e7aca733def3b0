package io.fragdist.app.cli;

import io.fragdist.app.run.Run;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.Settings;
import java.io.IOException;
import java.util.List;

/** A command that runs over inputs. {@link Main} gives it flags, a folder, errors and a summary. */
interface Subcommand {
  Command command();

  /** One sentence for the help. */
  String description();

  /** Whole command lines for the help. */
  List<String> examples();

  /** Reads what the command needs beside its inputs, before the output folder changes. */
  Work prepare(Settings settings);

  @FunctionalInterface
  interface Work {
    /** Says what it found for the summary, as in {@code 3931 fragments}. */
    String execute(Run run) throws IOException;
  }
}
