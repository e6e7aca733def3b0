package io.fragdist.app.settings;

import io.fragdist.geometry.Box;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Turns what a person typed into a setting's canonical text. A refusal is a {@link UsageException}
 * whose message continues a sentence about the value.
 */
public final class Values {
  private static final Map<String, String> COLOURS =
      Map.of(
          "black", "#000000",
          "white", "#ffffff",
          "grey", "#808080",
          "gray", "#808080",
          "red", "#ff0000",
          "green", "#008000",
          "blue", "#0000ff",
          "yellow", "#ffff00",
          "cyan", "#00ffff",
          "magenta", "#ff00ff");

  private Values() {}

  /** A constant as flags and files spell it: {@code TOP_DOWN} is {@code top-down}. */
  public static String word(Enum<?> constant) {
    return fold(constant.name());
  }

  static List<String> words(Enum<?>[] constants) {
    List<String> words = new ArrayList<>();
    for (Enum<?> constant : constants) {
      words.add(word(constant));
    }
    return words;
  }

  static <E extends Enum<E>> E constant(Class<E> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Drops the differences of letter case and of word separators. */
  static String fold(String text) {
    return text.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }

  static String choice(String text, List<String> choices) {
    String word = fold(text);
    if (!choices.contains(word)) {
      throw new UsageException(
          "is unknown; " + suggestion(word, choices) + "use one of " + String.join(", ", choices));
    }
    return word;
  }

  /** A comma-separated list, in the order of the choices and without repeats. */
  static String choices(String text, List<String> choices) {
    List<String> given = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      if (!part.isBlank() || given.isEmpty()) {
        given.add(choice(part, choices));
      }
    }
    List<String> ordered = new ArrayList<>(choices);
    ordered.retainAll(given);
    for (String alone : List.of("auto", "none")) {
      if (ordered.size() > 1 && ordered.contains(alone)) {
        throw new UsageException("lists " + alone + " with other values; give one or the other");
      }
    }
    return String.join(",", ordered);
  }

  static String path(String text) {
    if (text.isEmpty()) {
      throw new UsageException("is empty; name a file");
    }
    return text;
  }

  static String onOrOff(String text) {
    return switch (fold(text)) {
      case "true", "yes", "on", "y", "1" -> "true";
      case "false", "no", "off", "n", "0" -> "false";
      default -> throw new UsageException("is not a switch; use true or false");
    };
  }

  /** A number from least to most, or one of the words that stand for no number. */
  static String number(String text, List<String> words, boolean whole, double least, double most) {
    if (words.contains(fold(text))) {
      return fold(text);
    }
    if (text.matches("[0-9]+,[0-9]+")) {
      throw new UsageException("has a comma; write decimals with a point, and thousands plainly");
    }
    if (text.matches("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,2})?")) {
      BigDecimal number = new BigDecimal(text).stripTrailingZeros();
      double value = number.doubleValue();
      if (value >= least && value <= most && (!whole || number.scale() <= 0)) {
        return number.toPlainString();
      }
    }
    throw new UsageException(
        "is not allowed; "
            + suggestion(text, words)
            + (whole ? "use a whole number" : "use a number")
            + (" from " + plain(least) + " to " + plain(most))
            + (words.isEmpty() ? "" : ", or " + String.join(", ", words)));
  }

  /** X,Y,W,H in pixels. */
  public static String box(String text) {
    String[] parts = text.replaceAll("^[\\[(]\\s*|\\s*[])]$", "").split("\\s*[,;\\s]\\s*", -1);
    if (parts.length != 4) {
      throw new UsageException("is not a box; give X,Y,W,H in pixels, as in 100,200,800,600");
    }
    for (int i = 0; i < parts.length; i++) {
      parts[i] = number(parts[i], List.of(), false, i < 2 ? -1e9 : 0.001, 1e9);
    }
    return String.join(",", parts);
  }

  /** The box of a canonical text. */
  public static Box toBox(String canonical) {
    double[] at =
        Arrays.stream(canonical.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    return new Box(at[0], at[1], at[2], at[3]);
  }

  /** {@code auto}, or {@code #rrggbb} from a name, hexadecimal digits or {@code r,g,b}. */
  static String colour(String text) {
    String word = text.toLowerCase(Locale.ROOT).replace(" ", "");
    if (word.equals("auto") || word.equals("none") || COLOURS.containsKey(word)) {
      return COLOURS.getOrDefault(word, word);
    }
    if (word.matches("(#|0x)?[0-9a-f]{6}")) {
      return "#" + word.substring(word.length() - 6);
    }
    if (word.matches("#[0-9a-f]{3}")) {
      return word.replaceAll("[0-9a-f]", "$0$0");
    }
    if (word.matches("[0-9]{1,3}(,[0-9]{1,3}){2}")) {
      StringBuilder hex = new StringBuilder("#");
      for (String channel : word.split(",", -1)) {
        hex.append(String.format(Locale.ROOT, "%02x", Integer.parseInt(channel)));
      }
      if (hex.length() == 7) {
        return hex.toString();
      }
    }
    List<String> names = COLOURS.keySet().stream().sorted().toList();
    throw new UsageException(
        "is not a colour; "
            + suggestion(word, names)
            + "use auto, none, #rrggbb, r,g,b from 0 to 255, or one of "
            + String.join(", ", names));
  }

  private static String suggestion(String typed, List<String> known) {
    return Spelling.closest(typed, known).map(w -> "did you mean " + w + "? If not, ").orElse("");
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
