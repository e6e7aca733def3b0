package io.fragdist.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.fragdist.app.cli.Main;
import io.fragdist.testing.Command;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the code in the manual, as a reader would. */
class ManualTest {
  private static final Pattern CODE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern CLAIM =
      Pattern.compile("(?m)^\\w+ (\\w+) = .*; // ([\\d.]+|true|false)$");
  private static final Pattern LINK = Pattern.compile("]\\(([^:)#]+)(#[^)]*)?\\)");

  @TempDir Path scratch;

  @Test
  void theReadmeExamplePrintsThreeDistances() throws Exception {
    double[] printed = run(code("README.md")).stream().mapToDouble(Double::parseDouble).toArray();

    assertThat(printed).hasSize(3);
    assertThat(printed[0]).isPositive().isNotEqualTo(printed[1]).isCloseTo(printed[2], within(1.0));
  }

  @Test
  void theApiGuideGivesTheValuesInItsComments() throws Exception {
    String imports =
        Stream.of(
                "io.fragdist",
                "io.fragdist.fragment",
                "io.fragdist.geometry",
                "io.fragdist.matrix",
                "java.nio.file",
                "java.util",
                "org.locationtech.jts.io")
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());
    String body =
        CLAIM
            .matcher(code("docs/java-api.md"))
            .replaceAll("$0\nSystem.out.println(\"$1 \" + ($1 == $2));");

    assertThat(
            run(
                imports
                    + "class Guide { public static void main(String[] args) throws Exception {\n"
                    + body
                    + "}}"))
        .hasSizeGreaterThan(10)
        .allMatch(line -> line.endsWith(" true"));
  }

  /** Debian's packages serve only its own Python, which may not be the first on the path. */
  @Test
  void theOutputGuidesPythonRuns() throws Exception {
    Optional<String> python =
        Stream.of("python3", "/usr/bin/python3").filter(ManualTest::hasPandas).findFirst();
    assumeTrue(python.isPresent(), "needs Python with pandas and SciPy");
    StringBuilder printed = new StringBuilder();
    Matcher example =
        Pattern.compile("(?s)```sh\n\\./fragdist ([^\n]*)\n```\n\n```python\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/output.md")));
    while (example.find()) {
      String[] line = example.group(1).replace("-o ", "-o " + scratch + "/").split(" ");
      PrintStream quiet = new PrintStream(OutputStream.nullOutputStream());
      assertThat(Main.run(line, Map.of(), quiet, quiet)).isZero();
      ProcessBuilder script = Command.line(python.get(), "-c", example.group(2));
      printed.append(Command.run(script.directory(scratch.toFile())).succeeded().out());
    }
    assertThat(printed.toString())
        .contains("letter.pdf", "torn-page.png", "text")
        .containsPattern("\\d+ \\d+ \\d+ \\d+");
  }

  private static boolean hasPandas(String python) {
    try {
      return Command.run(Command.line(python, "-c", "import pandas, scipy")).status() == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Path.of("README.md")), docs.filter(Files::isRegularFile))
              .toList()) {
        assertThat(
                LINK.matcher(Files.readString(page))
                    .results()
                    .map(link -> page.resolveSibling(link.group(1))))
            .as("links of %s", page)
            .allMatch(Files::exists);
      }
    }
  }

  private static String code(String page) throws IOException {
    return CODE.matcher(Files.readString(Path.of(page)))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }

  private List<String> run(String source) throws IOException, InterruptedException {
    Path file = Files.writeString(scratch.resolve("Example.java"), source);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return Command.run(Command.line(java, "-cp", System.getProperty("java.class.path"), file))
        .succeeded()
        .out()
        .lines()
        .toList();
  }
}
