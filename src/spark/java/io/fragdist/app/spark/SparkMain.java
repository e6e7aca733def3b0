package io.fragdist.app.spark;

import io.fragdist.app.cli.Console;
import io.fragdist.app.cli.Flags;
import io.fragdist.app.run.Arguments;
import io.fragdist.app.run.Failures;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.Extra;
import io.fragdist.app.settings.MatrixFormat;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.settings.UsageException;
import io.fragdist.app.store.Version;
import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The entry point for {@code spark-submit}. Its exit status is the command line's. */
public final class SparkMain {
  private static final String PARQUET = "--parquet";
  private static final String PAGES_PER_TASK = "--pages-per-task";

  private SparkMain() {}

  public static void main(String[] words) {
    int status = run(words, new Console(System.out, System.err, false));
    // In cluster mode, YARN takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  private static int run(String[] words, Console console) {
    try {
      boolean named = words.length > 0 && words[0].equals(Command.MEASURE.word());
      CommandLine parser = Flags.parser(spec());
      ParseResult parsed =
          Flags.parse(parser, Arrays.copyOfRange(words, named ? 1 : 0, words.length));
      if (parsed.isUsageHelpRequested()) {
        console.print(parser.setSeparator(" ").getUsageMessage(Ansi.OFF));
        return 0;
      }
      if (parsed.isVersionHelpRequested()) {
        console.print("fragdist " + Version.get() + System.lineSeparator());
        return 0;
      }
      if (!named) {
        throw new UsageException("only measure runs on Spark; put that word first, or see --help");
      }
      return measure(parsed, console);
    } catch (UsageException e) {
      console.error(String.valueOf(e.getMessage()), e);
      return 2;
    }
  }

  private static int measure(ParseResult parsed, Console console) {
    Arguments arguments = Flags.arguments(Command.MEASURE, parsed, System.getenv());
    Settings settings = arguments.settings();
    boolean parquet = parsed.matchedOptionValue(PARQUET, false);
    if (parquet) {
      requireOnlyTables(settings);
    }
    OptionalInt pagesPerTask = pagesPerTask(parsed);
    if (settings.isOn(Setting.QUIET)) {
      console.beQuiet();
    }
    if (settings.isOn(Setting.DEBUG)) {
      console.showTraces();
    }
    arguments.warnings().forEach(console::warning);
    try (JavaSparkContext spark = new JavaSparkContext(Cluster.configuration())) {
      Job job = Job.of(spark, arguments, parquet);
      return new Driver(spark, job, arguments, console).run(pagesPerTask) ? 0 : 1;
    } catch (UsageException e) {
      throw e;
    } catch (IOException e) {
      console.error(Failures.describe(arguments.output(), 0, e), e);
      return 1;
    } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
      String cause =
          BrokenExecutor.behind(e)
              .or(() -> String.valueOf(e.getMessage()).lines().findFirst())
              .orElse("");
      console.error("Spark stopped: " + cause + "; mend that, then run again with --resume", e);
      return 1;
    }
  }

  private static CommandSpec spec() {
    CommandSpec spec = Flags.spec(Command.MEASURE);
    spec.usageMessage()
        .customSynopsis(
            "spark-submit [OPTIONS] fragdist-spark.jar measure INPUT... -o DIR [FLAGS]");
    return spec.addOption(
            OptionSpec.builder(PARQUET)
                .type(boolean.class)
                .description("Write Parquet tables instead of a folder for each page")
                .build())
        .addOption(
            OptionSpec.builder(PAGES_PER_TASK)
                .paramLabel("N")
                .type(String.class)
                .description(
                    "The pages of one task (default: up to "
                        + Task.MOST_PAGES
                        + ", by the job's size)")
                .build());
  }

  private static OptionalInt pagesPerTask(ParseResult parsed) {
    if (!parsed.hasMatchedOption(PAGES_PER_TASK)) {
      return OptionalInt.empty();
    }
    String text = parsed.matchedOptionValue(PAGES_PER_TASK, "");
    if (!text.matches("[1-9][0-9]{0,8}")) {
      throw new UsageException(PAGES_PER_TASK + ": '" + text + "' is not a whole number from 1 up");
    }
    return OptionalInt.of(Integer.parseInt(text));
  }

  private static void requireOnlyTables(Settings settings) {
    Set<MatrixFormat> matrices = settings.matrixFormats();
    matrices.remove(MatrixFormat.NONE);
    if (settings.nearest().isPresent() || settings.within().isPresent()) {
      matrices.remove(MatrixFormat.AUTO);
    }
    if (!matrices.isEmpty()) {
      throw new UsageException(
          PARQUET + " holds no matrix; use --nearest K, --within D or --matrix none instead");
    }
    if (!Set.of(Extra.NONE, Extra.DETAILS).containsAll(settings.extras())) {
      throw new UsageException(PARQUET + " writes only tables; leave out --save, or " + PARQUET);
    }
  }
}
