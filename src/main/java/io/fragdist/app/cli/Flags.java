package io.fragdist.app.cli;

import io.fragdist.app.run.Arguments;
import io.fragdist.app.run.Failures;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.PipelineFile;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.settings.Spelling;
import io.fragdist.app.settings.UsageException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The flags of a command, made from the table of settings, and the way from them to its settings.
 */
public final class Flags {
  private static final String OUTPUT = "--output";
  private static final String PIPELINE = "--pipeline";
  private static final String PASSWORD_VARIABLE = "FRAGDIST_PASSWORD";
  private static final int LARGEST_PIPELINE = 1 << 20;

  private Flags() {}

  /** The model of a command line, to which a front may add options of its own. */
  public static CommandSpec spec(Command command) {
    CommandSpec spec = CommandSpec.create().name(command.word());
    spec.usageMessage().customSynopsis("fragdist " + command.word() + " INPUT... -o DIR [FLAGS]");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("INPUT")
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(File.class)
            .description("A PDF, an image, an index, or a folder that is searched for them")
            .build());
    spec.addOption(path("DIR", "The folder for the results", "-o", OUTPUT));
    spec.addOption(path("FILE", "A YAML file of these same settings; flags win", PIPELINE));
    for (Setting setting : command.settings()) {
      spec.addOption(option(command, setting));
    }
    return withHelp(spec);
  }

  /** Adds {@code --help} and {@code --version}, and lays the help out. */
  static CommandSpec withHelp(CommandSpec spec) {
    spec.usageMessage().sortOptions(false).width(100).longOptionsMaxWidth(26);
    return spec.addOption(
            OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this").build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version")
                .build());
  }

  /**
   * The type makes shells complete file names; the value is taken as typed, since it may be a URI.
   */
  private static OptionSpec path(String label, String help, String... names) {
    return OptionSpec.builder(names).paramLabel(label).type(File.class).description(help).build();
  }

  static OptionSpec option(Command command, Setting setting) {
    OptionSpec.Builder option = OptionSpec.builder(setting.flag());
    if (setting.isSwitch()) {
      return option.type(boolean.class).arity("0").description(setting.help(command)).build();
    }
    if (setting.isPath()) {
      return path(setting.label(), setting.help(command), setting.flag());
    }
    String help = setting.help(command);
    if (setting.isChoice() || setting.isList()) {
      help +=
          (setting.isList() ? ". A list of: " : ": ") + String.join(", ", setting.words(command));
    }
    if (!setting.standard().isEmpty()) {
      help += " (default: " + setting.standard() + ")";
    }
    if (!setting.words(command).isEmpty()) {
      option.completionCandidates(setting.words(command));
    }
    return option
        .paramLabel(setting.label())
        .type(String.class)
        .hidden(setting == Setting.MODE && command == Command.MATCH)
        .description(help)
        .build();
  }

  /** A parser that takes arguments literally: {@code @scan.pdf} is a file like any other. */
  public static CommandLine parser(CommandSpec spec) {
    return new CommandLine(spec)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setPosixClusteredShortOptionsAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setSeparator("=");
  }

  /** Parses, and words any fault as a {@link UsageException} that repeats no value. */
  public static ParseResult parse(CommandLine parser, String... arguments) {
    try {
      return parser.parseArgs(arguments);
    } catch (UnmatchedArgumentException e) {
      throw new UsageException(unknown(e));
    } catch (MissingParameterException e) {
      String flag =
          e.getMissing().get(0) instanceof OptionSpec option ? option.longestName() : "a flag";
      throw new UsageException(flag + " lacks its value; see --help");
    } catch (ParameterException e) {
      throw new UsageException(e.getMessage() + "; see --help", e);
    }
  }

  private static String unknown(UnmatchedArgumentException e) {
    CommandSpec spec = e.getCommandLine().getCommandSpec();
    String typed = e.getUnmatched().isEmpty() ? "" : e.getUnmatched().get(0).replaceAll("=.*", "");
    boolean isFlag = typed.startsWith("-");
    List<String> known = new ArrayList<>(spec.subcommands().keySet());
    if (isFlag) {
      known.clear();
      spec.options().forEach(option -> known.add(option.longestName().substring(2)));
    }
    return (isFlag ? "unknown flag " : "unknown command ")
        + typed
        + Spelling.closest(typed.replaceFirst("^-+", ""), known)
            .map(word -> "; did you mean " + (isFlag ? "--" : "") + word + "?")
            .orElse("; see " + spec.qualifiedName() + " --help");
  }

  /**
   * Settles a parsed command line. Flags win over the environment's password, and both over the
   * pipeline file. Of a repeated flag the last wins, but lists add up.
   */
  public static Arguments arguments(
      Command command, ParseResult parsed, Map<String, String> environment) {
    List<String> warnings = new ArrayList<>();
    Map<String, String> values = new HashMap<>();
    String pipeline = last(parsed, PIPELINE);
    if (pipeline != null) {
      Map<Setting, String> stated = readPipeline(pipeline);
      if (stated.isEmpty()) {
        warnings.add(pipeline + ": it holds no settings, so the defaults apply");
      }
      for (Map.Entry<Setting, String> entry : stated.entrySet()) {
        if (entry.getKey().isTakenBy(command)) {
          values.put(entry.getKey().key(), entry.getValue());
        } else {
          warnings.add(
              pipeline + ": " + entry.getKey().key() + " has no effect on " + command.word());
        }
      }
    }
    String password = environment.getOrDefault(PASSWORD_VARIABLE, "");
    if (!password.isEmpty()) {
      values.put(Setting.PASSWORD.key(), password);
    }
    if (parsed.hasMatchedOption("resume") || parsed.hasMatchedOption("overwrite")) {
      values.remove(Setting.RESUME.key());
      values.remove(Setting.OVERWRITE.key());
    }
    for (Setting setting : command.settings()) {
      OptionSpec option = parsed.matchedOption(setting.flag());
      if (option != null) {
        values.put(setting.key(), text(setting, option));
      }
    }
    Settings settings = Settings.of(command, values);
    warnings.addAll(settings.warnings());
    List<String> inputs = inputs(parsed, settings);
    String output = last(parsed, OUTPUT);
    if (output == null) {
      throw new UsageException("no output folder; add -o DIR");
    }
    return new Arguments(List.copyOf(inputs), output, settings, warnings);
  }

  /** The arguments, and then the paths of every list. */
  private static List<String> inputs(ParseResult parsed, Settings settings) {
    List<String> inputs =
        new ArrayList<>(parsed.commandSpec().positionalParameters().get(0).originalStringValues());
    OptionSpec flag = parsed.matchedOption(Setting.FILES_FROM.flag());
    List<String> lists =
        new ArrayList<>(
            flag == null
                ? List.of(settings.text(Setting.FILES_FROM))
                : flag.originalStringValues());
    lists.removeAll(List.of(Setting.FILES_FROM.standard()));
    for (String list : lists) {
      inputs.addAll(FileList.read(list));
    }
    if (inputs.isEmpty()) {
      throw new UsageException(
          lists.isEmpty()
              ? "no input; name a PDF, an image or a folder, or see --help"
              : "--files-from " + lists.get(0) + ": the list is empty; write one path a line");
    }
    return inputs;
  }

  private static String text(Setting setting, OptionSpec option) {
    if (setting.isSwitch()) {
      return String.valueOf(option.<Boolean>getValue());
    }
    List<String> given = option.originalStringValues();
    if (setting == Setting.QUERY) {
      return String.join("\n", given);
    }
    return setting.isList() || setting == Setting.PAGES
        ? String.join(",", given)
        : given.get(given.size() - 1);
  }

  private static @Nullable String last(ParseResult parsed, String flag) {
    OptionSpec option = parsed.matchedOption(flag);
    List<String> given = option == null ? List.of() : option.originalStringValues();
    return given.isEmpty() ? null : given.get(given.size() - 1);
  }

  private static Map<Setting, String> readPipeline(String name) {
    try (InputStream in = Files.newInputStream(Arguments.path(name))) {
      byte[] content = in.readNBytes(LARGEST_PIPELINE);
      if (in.read() >= 0) {
        throw new UsageException(name + ": too large for a pipeline file; name a YAML file");
      }
      return PipelineFile.parse(name, content);
    } catch (IOException e) {
      throw new UsageException(Failures.reading(name, e), e);
    }
  }
}
