package io.fragdist.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.Setting;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandLineTest {
  @TempDir Path folder;
  private Path input;
  private Path out;

  @BeforeEach
  void makeInput() throws IOException {
    input = Sheets.png(folder.resolve("a.png"), 1);
    out = folder.resolve("out");
  }

  @Test
  void helpCompletionAndTheManualCoverEveryFlag() throws IOException {
    String help = Cli.run("measure", "--help").succeeded().out();
    String completion = Cli.run("completion").succeeded().out();
    for (Setting setting : Command.MEASURE.settings()) {
      assertThat(help).contains(setting.flag());
      assertThat(completion).contains(setting.flag());
    }
    String manual = Files.readString(Path.of("docs/commands.md"));
    for (Setting setting : Setting.values()) {
      assertThat(manual).contains("`" + setting.flag());
    }
    assertThat(completion).contains("\"cheap-online\"", "compgen -f");
    assertThat(Cli.run("--debug", "--help").succeeded().out()).contains("measure", "Examples:");
    assertThat(Cli.run("--version").succeeded().out()).startsWith("fragdist ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --tolerence 1              | did you mean --tolerance?
          --pasword=hunter2          | did you mean --password?
          --nearest                  | --nearest lacks its value
          --tolerance -1             | --tolerance: '-1'
          --resume --overwrite       | exclude each other
          --mode pieces --level word | --level word groups ink
          --top 3                    | unknown flag --top
          --pipeline nowhere.yaml    | nowhere.yaml: cannot read it: no such file
          """)
  void aWrongCommandLineDoesNothing(String flags, String message) {
    Cli cli = Cli.measure(input, out, (Object[]) flags.split(" ")).failed(2, message);
    assertThat(cli.err()).doesNotContain("hunter2");
    assertThat(out).doesNotExist();
  }

  @Test
  void whatIsMissingIsNamed() {
    Cli.run().failed(2, "no command");
    Cli.run("mesure", input).failed(2, "did you mean measure?");
    Cli.run("measure", input).failed(2, "-o DIR");
    Cli.run("measure", "-o", out).failed(2, "no input");
    Cli.run("measure", input, "-o", "").failed(2, "empty");
  }

  @Test
  void argumentsAreTakenLiterally() throws IOException {
    Path odd = Sheets.png(folder.resolve("${user.home} %n, \"x\".png"), 1);
    Cli.run("measure", odd, "@" + input, "-o", out).failed(1, "@" + input, "no such file");
    assertThat(out.resolve(odd.getFileName()).resolve("page-0001/page.json")).exists();
  }

  @Test
  void flagsWinOverThePipelineAndRunJsonTellsWhatHeld() throws IOException {
    Path pipeline =
        Files.writeString(folder.resolve("p.yaml"), "nearest: 2\nunits: mm\nresume: yes\ntop: 3");
    Cli cli =
        Cli.measure(
            input,
            out,
            "--units=pt",
            "--pipeline",
            pipeline,
            "--overwrite",
            "--save=index",
            "--save=labels");
    assertThat(cli.succeeded().err()).contains("top has no effect on measure");
    JsonNode settings = Cli.json(out.resolve("run.json")).get("settings");
    assertThat(settings.toString())
        .contains("\"nearest\":2", "\"units\":\"pt\"", "\"save\":\"labels,index\"")
        .contains("\"resume\":false,\"overwrite\":true");

    Files.writeString(pipeline, settings.toPrettyString());
    Cli.measure(input, folder.resolve("again"), "--pipeline", pipeline).succeeded();
    assertThat(Cli.contents(folder.resolve("again"))).isEqualTo(Cli.contents(out));
  }

  @Test
  void anEmptyPipelineIsPointedOut() throws IOException {
    Path empty = Files.createFile(folder.resolve("p.yaml"));
    assertThat(Cli.measure(input, out, "--pipeline", empty).succeeded().err())
        .contains("no settings");
  }

  static List<Path> pipelines() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("pipelines"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pipelines")
  void theShippedPipelinesDoTheirJob(Path pipeline) throws IOException {
    BufferedImage image = new BufferedImage(700, 400, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    boolean pieces = pipeline.toString().contains("pieces");
    pen.setColor(pieces ? Color.BLACK : Color.WHITE);
    pen.fillRect(0, 0, 700, 400);
    pen.setColor(pieces ? Color.WHITE : Color.BLACK);
    int size = pieces ? 220 : 12;
    pen.fillOval(60, 80, size, size);
    pen.fillOval(400, 90, size, size);
    String command = Files.readString(pipeline).replaceFirst("(?s).*?#   fragdist (\\w+).*", "$1");
    Cli cli = Cli.run(command, Sheets.png(input, image), "-o", out, "--pipeline", pipeline);
    assertThat(cli.succeeded().out()).containsPattern("1 page, 2 (fragments|pieces|shapes)");
    assertThat(cli.err()).doesNotContain("has no effect");
  }

  @Test
  void thePasswordOpensThePdfAndIsNeverWritten() throws IOException {
    Path locked = Sheets.pdf(folder.resolve("a.pdf"), "hunter2", List.of(Sheets.grid(3, 1)));
    Cli wrong = Cli.measure(locked, out, "--password", "hunter3", "--debug");
    assertThat(wrong.status()).isOne();
    assertThat(wrong.err() + Files.readString(out.resolve("run.json"))).doesNotContain("hunter");
    Map<String, String> environment = Map.of("FRAGDIST_PASSWORD", "hunter2");
    Cli right = Cli.runWith(environment, "measure", locked, "-o", out).succeeded();
    assertThat(right.toString() + Files.readString(out.resolve("run.json")))
        .doesNotContain("hunter");
  }

  @Test
  void quietPrintsOnlyErrorsAndDebugAddsTraces() {
    assertThat(Cli.measure(input, out, "--quiet", "--q-alpha=1")).isEqualTo(new Cli(0, "", ""));
    Path missing = folder.resolve("missing.pdf");
    Cli.measure(missing, out, "--quiet", "--resume", "--q-alpha=1").failed(1, "missing.pdf");
    assertThat(Cli.measure(missing, folder.resolve("b"), "--debug").err()).contains("\tat ");
  }

  @Test
  void theBarShowsPagesAndLeavesAClearLine() {
    var err = new ByteArrayOutputStream();
    Bar bar = new Bar(new PrintStream(err, true, UTF_8), "", " pages");
    bar.show(3.5, 10);
    bar.close();
    assertThat(err.toString(UTF_8)).contains("35%", "3/10 pages").endsWith(" \r");
  }
}
