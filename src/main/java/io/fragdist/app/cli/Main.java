package io.fragdist.app.cli;

import io.fragdist.app.run.Arguments;
import io.fragdist.app.run.Failures;
import io.fragdist.app.run.Run;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.FileNames;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.UsageException;
import io.fragdist.app.store.Version;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.ClosedByInterruptException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The entry point of {@code fragdist}. */
public final class Main {
  private static final int ALL_DONE = 0;
  private static final int SOME_FAILED = 1;
  private static final int NOTHING_DONE = 2;
  private static final int INTERRUPTED = 130;
  private static final String COMPLETION = "completion";
  private static final List<Subcommand> COMMANDS =
      List.of(new MeasureCommand(), new AlikeCommand(), new MatchCommand());

  private Main() {}

  public static void main(String[] arguments) {
    // Every value is parsed as text, so picocli need not load the classes of its converters.
    System.setProperty("picocli.converters.excludes", "java\\.(time|sql|nio)\\..*");
    CountDownLatch ended = new CountDownLatch(1);
    Thread main = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(main, ended)));
    int status;
    try {
      status =
          run(
              FileNames.exactArguments(arguments),
              System.getenv(),
              new Console(System.out, System.err, Terminal.showsErrors()));
    } finally {
      ended.countDown();
    }
    System.exit(status);
  }

  /** On Ctrl-C or a request to terminate, gives the run a moment to record itself and tidy up. */
  private static void stop(Thread main, CountDownLatch ended) {
    if (ended.getCount() > 0) {
      main.interrupt();
      try {
        ended.await(10, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Runs a command line in this process, without a progress bar, and gives its exit status. */
  public static int run(
      String[] arguments, Map<String, String> environment, PrintStream out, PrintStream err) {
    return run(arguments, environment, new Console(out, err, false));
  }

  static int run(String[] arguments, Map<String, String> environment, Console console) {
    try {
      CommandLine parser = Flags.parser(spec());
      ParseResult top = Flags.parse(parser, arguments);
      ParseResult parsed = top.hasSubcommand() ? top.subcommand() : top;
      if (top.hasMatchedOption(Setting.DEBUG.flag())) {
        console.showTraces();
      }
      if (top.isUsageHelpRequested() || parsed.isUsageHelpRequested()) {
        CommandLine asked = parsed.commandSpec().commandLine();
        console.print(asked.setSeparator(" ").getUsageMessage(Ansi.OFF));
        return ALL_DONE;
      }
      if (top.isVersionHelpRequested() || parsed.isVersionHelpRequested()) {
        console.print("fragdist " + Version.get() + System.lineSeparator());
        return ALL_DONE;
      }
      String name = parsed.commandSpec().name();
      if (name.equals(COMPLETION)) {
        console.print(AutoComplete.bash("fragdist", parser));
        return ALL_DONE;
      }
      for (Subcommand command : COMMANDS) {
        if (command.command().word().equals(name)) {
          return execute(command, Flags.arguments(command.command(), parsed, environment), console);
        }
      }
      throw new UsageException("no command; try 'fragdist measure scan.pdf -o out', or --help");
    } catch (UsageException e) {
      console.error(String.valueOf(e.getMessage()), e);
      return NOTHING_DONE;
    } catch (RuntimeException | Error e) {
      console.error(Failures.describe("the run did not start", 0, e), e);
      return NOTHING_DONE;
    }
  }

  private static int execute(Subcommand command, Arguments arguments, Console console) {
    if (arguments.settings().isOn(Setting.QUIET)) {
      console.beQuiet();
    }
    if (arguments.settings().isOn(Setting.DEBUG)) {
      console.showTraces();
    }
    arguments.warnings().forEach(console::warning);
    Subcommand.Work work = command.prepare(arguments.settings());
    Run run = Run.start(arguments, console);
    try (run) {
      String found = run.isAlreadyDone() ? "nothing new" : work.execute(run);
      boolean ok = run.finish();
      console.summarize(
          run.results(),
          run.pagesKept(),
          run.skipped().size(),
          run.seconds(),
          found,
          arguments.output());
      return ok ? ALL_DONE : SOME_FAILED;
    } catch (CancellationException | ClosedByInterruptException e) {
      console.endProgress();
      console.error(arguments.output() + ": stopped; run again with --resume to go on", null);
      return INTERRUPTED;
    } catch (UsageException e) {
      throw e;
    } catch (IOException | RuntimeException | Error e) {
      console.error(Failures.describe(arguments.output(), 0, e), e);
      return SOME_FAILED;
    } finally {
      console.endProgress();
    }
  }

  private static CommandSpec spec() {
    CommandSpec top = Flags.withHelp(CommandSpec.create().name("fragdist"));
    top.addOption(Flags.option(Command.MEASURE, Setting.DEBUG));
    List<String> examples = new ArrayList<>();
    for (Subcommand command : COMMANDS) {
      CommandSpec spec = Flags.spec(command.command());
      describe(spec, command.description(), command.examples());
      top.addSubcommand(spec.name(), spec);
      examples.addAll(command.examples().subList(0, 1));
    }
    CommandSpec completion = Flags.withHelp(CommandSpec.create().name(COMPLETION));
    describe(
        completion,
        "Print a script that completes commands and flags in bash and zsh.",
        List.of("source <(fragdist completion)"));
    top.addSubcommand(COMPLETION, completion);
    examples.add("fragdist measure --help");
    describe(
        top,
        "Measure the distances between the shapes on scanned documents, within a guaranteed error.",
        examples);
    top.usageMessage().customSynopsis("fragdist COMMAND [ARGUMENTS]");
    top.usageMessage().commandListHeading("%nCommands:%n");
    return top;
  }

  private static void describe(CommandSpec spec, String description, List<String> examples) {
    spec.usageMessage()
        .description(description, "")
        .footerHeading("%nExamples:%n")
        .footer("  " + String.join("%n  ", examples));
  }
}
