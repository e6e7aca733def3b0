package io.fragdist.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Another program, with its output caught. Closing ends it and its children. */
public final class Command implements AutoCloseable {
  /** Only a guard against hangs: a first build downloads, and machines can be busy. */
  private static final int LIMIT_MINUTES = 20;

  private final Path out = Files.createTempFile("fragdist", ".out");
  private final Path err = Files.createTempFile("fragdist", ".err");
  private final Process process;

  /** How a program ended. */
  public record Result(int status, String out, String err) {
    /** Asserts an exit status of 0. */
    public Result succeeded() {
      assertThat(status).as("exit status, after%n%s%n%s", out, err).isZero();
      return this;
    }
  }

  public Command(ProcessBuilder builder) throws IOException {
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
  }

  public static ProcessBuilder line(Object... words) {
    return new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
  }

  /** The Maven that runs the tests, with its local repository. */
  public static ProcessBuilder maven(Path project, Object... arguments) {
    ProcessBuilder maven =
        line(
            Path.of(System.getProperty("maven.home"), "bin", "mvn"),
            "-B",
            "-q",
            "-Dmaven.repo.local=" + System.getProperty("maven.repository"));
    maven.command().addAll(line(arguments).command());
    return maven.directory(project.toFile());
  }

  public static Result run(ProcessBuilder builder) throws IOException, InterruptedException {
    try (Command command = new Command(builder)) {
      return command.await();
    }
  }

  public Process process() {
    return process;
  }

  public Result await() throws IOException, InterruptedException {
    boolean ended = process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES);
    Result result = new Result(ended ? process.exitValue() : -1, text(out), text(err));
    assertThat(ended).as("ended in time: %s", result).isTrue();
    return result;
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  @Override
  public void close() throws IOException {
    var children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    Files.delete(out);
    Files.delete(err);
  }
}
