package io.fragdist.app.run;

import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.FileNames;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.settings.UsageException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A parsed command line. Nothing has looked at the inputs or the output yet.
 *
 * @param inputs files and folders, as written, in the exact spelling of {@link FileNames}
 * @param output the output folder, as written
 * @param settings the flags, over the pipeline file, over the defaults
 * @param warnings lines about settings that have no effect
 */
public record Arguments(
    List<String> inputs, String output, Settings settings, List<String> warnings) {

  /** The inputs, and the flags that were given and that select pages or shape their results. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    inputs.forEach(input -> words.add(FileNames.readable(input)));
    for (Setting setting : settings.command().settings()) {
      boolean matters = setting.shapesResults(settings.command()) || setting == Setting.PAGES;
      boolean implied = setting == Setting.MODE && settings.command() == Command.MATCH;
      if (matters && !implied && settings.isChanged(setting)) {
        words.add(setting.flag());
        if (!setting.isSwitch()) {
          words.add(settings.text(setting));
        }
      }
    }
    return words;
  }

  /** An argument as a local path. */
  public static Path path(String argument) {
    if (argument.isEmpty()) {
      throw new UsageException("a path is empty; name a file or a folder, or . for this one");
    }
    try {
      return FileNames.path(argument);
    } catch (InvalidPathException e) {
      throw new UsageException(
          argument + ": this is not a valid path; rename it, or run in a UTF-8 locale", e);
    }
  }
}
