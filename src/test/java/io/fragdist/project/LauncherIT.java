package io.fragdist.project;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.testing.Command;
import io.fragdist.testing.Command.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./fragdist}, in a copy of the checkout. Each test leaves that copy built. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir static Path scratch;
  private static Path checkout;
  private static Path link;

  /** Puts a Maven on the path that counts its builds, and that can stall before it reports. */
  @BeforeAll
  static void twoLaunchersStartTogetherOnAFreshCheckout() throws Exception {
    checkout = Folders.checkout(scratch.resolve("my checkout"));
    Path tools = Files.createDirectory(scratch.resolve("tools"));
    link = Files.createSymbolicLink(tools.resolve("fd"), Path.of("../my checkout/fragdist"));
    String maven =
        """
        #!/bin/sh
        echo build >>'%1$s/builds'
        '%2$s/bin/mvn' '-Dmaven.repo.local=%3$s' "$@" || exit
        [ -z "$STALL" ] || { touch '%1$s/stalled'; sleep 600; }
        """
            .formatted(
                scratch, System.getProperty("maven.home"), System.getProperty("maven.repository"));
    assertThat(Files.writeString(tools.resolve("mvn"), maven).toFile().setExecutable(true))
        .isTrue();

    try (Command first = new Command(launcher());
        Command second = new Command(launcher())) {
      assertPrintsOnlyTheVersion(first.await());
      assertPrintsOnlyTheVersion(second.await());
    }
  }

  @Test
  void buildsOnlyWhenAFileIsAddedChangedOrDeleted() throws Exception {
    int before = builds();
    assertPrintsOnlyTheVersion(Command.run(launcher()));
    assertThat(builds()).isEqualTo(before);

    Path added = Files.writeString(checkout.resolve("src/main/resources/added.txt"), "text");
    assertPrintsOnlyTheVersion(Command.run(launcher()));
    assertThat(builds()).isEqualTo(before + 1);

    Files.delete(added);
    assertPrintsOnlyTheVersion(Command.run(launcher()));
    assertThat(builds()).isEqualTo(before + 2);
  }

  @Test
  void aFailedBuildIsOneLineAndRunsNothing() throws Exception {
    Path broken = Files.writeString(checkout.resolve("src/main/java/Broken.java"), "class {");
    Result result = Command.run(launcher());
    Files.delete(broken);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).hasLineCount(1).contains("build-log.txt");
    assertThat(checkout.resolve("target/launcher/build-log.txt")).content().contains("Broken.java");
  }

  @Test
  void aKilledBuildIsDoneAgain() throws Exception {
    Files.writeString(checkout.resolve("pom.xml"), "\n", APPEND);
    ProcessBuilder stalling = launcher();
    stalling.environment().put("STALL", "yes");
    try (Command killed = new Command(stalling)) {
      while (!Files.exists(scratch.resolve("stalled"))) {
        assertThat(killed.process().isAlive()).isTrue();
        Thread.sleep(50);
      }
    }
    int before = builds();

    assertPrintsOnlyTheVersion(Command.run(launcher()));
    assertThat(builds()).isEqualTo(before + 1);
  }

  private static ProcessBuilder launcher() {
    ProcessBuilder launcher = Command.line(link, "--version").directory(scratch.toFile());
    Map<String, String> environment = launcher.environment();
    environment.put("PATH", link.getParent() + File.pathSeparator + environment.get("PATH"));
    return launcher;
  }

  private static int builds() throws IOException {
    return Files.readAllLines(scratch.resolve("builds")).size();
  }

  private static void assertPrintsOnlyTheVersion(Result result) {
    assertThat(result.succeeded().out()).hasLineCount(1).contains(Folders.VERSION);
    assertThat(result.err()).doesNotContain("fragdist:", "[");
  }
}
