package io.fragdist.app.settings;

import io.fragdist.internal.support.TextFile;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Reads a YAML file of settings. Values are taken as typed and checked like flags, so YAML's own
 * guesses at types (octal numbers, {@code no} as false) never apply. Errors name the line and quote
 * no text that could be a password.
 */
public final class PipelineFile {
  private static final String FORM = "write one setting a line, as in 'tolerance: 0.5'";

  private final String name;
  private final Map<Setting, String> values = new EnumMap<>(Setting.class);

  private PipelineFile(String name) {
    this.name = name;
  }

  /**
   * Gives the canonical values of a file's settings, whichever command they belong to.
   *
   * @param name what errors call the file
   * @throws UsageException if the file is not YAML, or has an unknown key or a bad value
   */
  public static Map<Setting, String> parse(String name, byte[] content) {
    PipelineFile file = new PipelineFile(name);
    try {
      StringReader text = new StringReader(tidy(TextFile.decode(content)));
      for (Node document : new Yaml(new LoaderOptions()).composeAll(text)) {
        file.read(document);
      }
    } catch (MarkedYAMLException e) {
      Mark mark =
          e.getContextMark() != null && isUnclosed(e) ? e.getContextMark() : e.getProblemMark();
      throw new UsageException(file.at(mark) + ": this is not valid YAML; " + FORM);
    } catch (YAMLException e) {
      throw new UsageException(name + ": this is not a YAML text file; " + FORM);
    }
    return file.values;
  }

  /** Such a fault is noticed lines after the place that needs mending. */
  private static boolean isUnclosed(MarkedYAMLException e) {
    return !String.valueOf(e.getContext()).contains("block");
  }

  /** Removes what editors add and YAML forbids or misreads. Lines keep their numbers. */
  private static String tidy(String text) {
    return text.replace("\u001a", "")
        .replaceAll("\r+\n?", "\n")
        .replaceAll("(?m)^[\\h&&[^ ]]+|\\h+$", "")
        .replaceAll("(?m)^\\h*#.*$", "")
        .replaceAll("(?m)^( *[\\w-][\\w -]*?)\\h*:\\h*", "$1: ");
  }

  private void read(Node document) {
    if (document instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        Setting setting = setting(entry.getKeyNode());
        String where = at(entry.getKeyNode().getStartMark()) + ": " + setting.key();
        String value = setting.canonical(where, text(setting, where, entry.getValueNode()));
        if (values.put(setting, value) != null) {
          throw new UsageException(where + " is set twice; keep one of the lines");
        }
      }
    } else if (!document.getTag().equals(Tag.NULL)) {
      throw new UsageException(at(document.getStartMark()) + ": this is not a setting; " + FORM);
    }
  }

  private Setting setting(Node node) {
    String where = at(node.getStartMark());
    if (!(node instanceof ScalarNode scalar)
        || !scalar.getValue().matches("[\\p{L}\\d _-]{1,40}")) {
      throw new UsageException(where + ": this is not a setting; " + FORM);
    }
    String key = Values.fold(scalar.getValue()).replace("-", "");
    List<String> keys = new ArrayList<>();
    for (Setting setting : Setting.values()) {
      if (setting.key().replace("-", "").equals(key)) {
        return setting;
      }
      keys.add(setting.key());
    }
    String remedy =
        List.of("input", "inputs", "output", "o", "pipeline").contains(key)
            ? "give it on the command line"
            : Spelling.closest(Values.fold(scalar.getValue()), keys)
                .map(word -> "did you mean " + word + "?")
                .orElse("the keys are the names of the flags in --help");
    throw new UsageException(where + ": unknown key '" + scalar.getValue() + "'; " + remedy);
  }

  private static String text(Setting setting, String where, Node node) {
    if (node instanceof ScalarNode scalar) {
      if (scalar.isPlain() && scalar.getValue().isEmpty()) {
        throw new UsageException(
            where + " has no value; give one, in quotes if it starts with #, or remove the line");
      }
      boolean isNull = node.getTag().equals(Tag.NULL) && setting != Setting.PASSWORD;
      if (scalar.isPlain() && node.getEndMark().getLine() > node.getStartMark().getLine()) {
        throw new UsageException(where + " runs on into the next line; " + FORM);
      }
      return isNull ? setting.standard() : scalar.getValue();
    }
    boolean takesList =
        setting.isList()
            || List.of(Setting.PAGES, Setting.BACKGROUND, Setting.REGION, Setting.QUERY)
                .contains(setting);
    if (!takesList || !(node instanceof SequenceNode sequence)) {
      throw new UsageException(where + " takes a plain value; " + FORM);
    }
    StringJoiner items =
        new StringJoiner(setting == Setting.QUERY ? "\n" : ",").setEmptyValue("none");
    for (Node item : sequence.getValue()) {
      if (!(item instanceof ScalarNode scalar)) {
        throw new UsageException(where + " takes a list of plain values, as in [a, b]");
      }
      items.add(scalar.getValue());
    }
    return items.toString();
  }

  private String at(@Nullable Mark mark) {
    return mark == null ? name : name + ", line " + (mark.getLine() + 1);
  }
}
