package io.fragdist.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public API to a committed listing, so that no change to it passes unseen. */
class PublicApiTest {
  private static final Path LISTING = Path.of("config/public-api.txt");
  private static final Pattern QUALIFIED_NAME = Pattern.compile("([a-z][a-z0-9]*\\.)+[A-Z][\\w$]*");

  @Test
  void matchesTheListing() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Class<?> type : Product.apiTypes()) {
      lines.add(declaration(type));
      // Each line names its type, so that a difference can be read alone.
      members(type).map(member -> "  " + member).forEach(lines::add);
    }
    lines.replaceAll(line -> line.replaceAll("java\\.lang\\.(?=[A-Z])|io\\.fragdist\\.", ""));
    if (Boolean.getBoolean("api.rewrite")) {
      Files.writeString(LISTING, String.join("\n", lines) + "\n");
    }
    List<String> listed = Files.readAllLines(LISTING);
    assertThat(listed.stream().filter(line -> !lines.contains(line)))
        .as("removed or changed, which breaks users")
        .isEmpty();
    assertThat(lines.stream().filter(line -> !listed.contains(line)))
        .as("new; to keep it forever, run mvn test -Dtest=PublicApiTest -Dapi.rewrite")
        .isEmpty();
  }

  @Test
  void signaturesNameOnlyTheJdkJtsAndTheApiItself() {
    Set<String> api = Product.apiTypes().stream().map(Class::getName).collect(Collectors.toSet());
    Stream<String> leaks =
        Product.apiTypes().stream()
            .flatMap(type -> Stream.concat(Stream.of(declaration(type)), members(type)))
            .filter(
                signature ->
                    !QUALIFIED_NAME
                        .matcher(signature)
                        .results()
                        .map(MatchResult::group)
                        .allMatch(
                            name ->
                                api.contains(name)
                                    || name.startsWith("java.")
                                    || name.startsWith("org.locationtech.jts.geom.")));
    assertThat(leaks).isEmpty();
  }

  private static String declaration(Class<?> type) {
    String parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .filter(parent -> parent != Object.class)
            .map(Type::getTypeName)
            .collect(Collectors.joining(", "));
    // Only later Javas print "sealed", and an enum's finality is no part of its API.
    String own =
        type.toGenericString().replaceAll("(non-)?sealed |(final|abstract) (?=.*enum )", "");
    return parents.isEmpty() ? own : own + " : " + parents;
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> Product.isVisible(member.getModifiers()) && !member.isSynthetic())
        .sorted(Comparator.comparing(Member::getName).thenComparing(PublicApiTest::signature))
        .map(PublicApiTest::signature);
  }

  private static String signature(Member member) {
    String text;
    if (member instanceof Field field) {
      text = field.toGenericString();
    } else if (member instanceof Method method) {
      text = method.toGenericString();
    } else {
      text = ((Constructor<?>) member).toGenericString();
    }
    return text.replace("synchronized ", "");
  }
}
