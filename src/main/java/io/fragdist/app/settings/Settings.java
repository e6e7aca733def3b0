package io.fragdist.app.settings;

import io.fragdist.Binarization;
import io.fragdist.Level;
import io.fragdist.Mode;
import io.fragdist.ReadOptions;
import io.fragdist.Take;
import io.fragdist.alike.Ignore;
import io.fragdist.internal.support.Parallel;
import io.fragdist.tree.TreeBuilder;
import io.fragdist.tree.TreeOptions;
import java.awt.Color;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** The checked settings of one command. Immutable. */
public final class Settings {
  private final Command command;
  private final Map<Setting, String> values = new EnumMap<>(Setting.class);

  private Settings(Command command) {
    this.command = command;
  }

  /**
   * Checks values, keyed as in a pipeline file; the others take their defaults.
   *
   * @throws UsageException for an unknown key, a bad value, or values that contradict each other
   */
  public static Settings of(Command command, Map<String, String> given) {
    Settings settings = new Settings(command);
    if (command == Command.MATCH) {
      settings.values.put(Setting.MODE, Values.word(Mode.PIECES));
    }
    Map<String, String> left = new LinkedHashMap<>(given);
    for (Setting setting : command.settings()) {
      String text = left.remove(setting.key());
      if (text != null) {
        settings.values.put(setting, setting.canonical(setting.flag(), text));
      }
    }
    if (!left.isEmpty()) {
      throw new UsageException(command.word() + " has no settings " + left.keySet());
    }
    settings.refuseContradictions();
    return settings;
  }

  private void refuseContradictions() {
    if (isOn(Setting.RESUME) && isOn(Setting.OVERWRITE)) {
      throw new UsageException("--resume and --overwrite exclude each other; give one of them");
    }
    if (isPageOneShape() && command != Command.ALIKE) {
      throw new UsageException("--level page is for alike; use component, word, line or block");
    }
    if (command == Command.MATCH && mode() != Mode.PIECES) {
      throw new UsageException("match works on pieces; leave out --mode " + text(Setting.MODE));
    }
    if (mode() == Mode.PIECES
        && isChanged(Setting.LEVEL)
        && fragments().isEmpty()
        && !isPageOneShape()) {
      throw new UsageException(
          "--level " + text(Setting.LEVEL) + " groups ink; leave it out, or use --mode ink");
    }
  }

  /** A line for each setting that was changed but has no effect beside the others. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (isChanged(Setting.BACKGROUND) && mode() != Mode.PIECES) {
      warnings.add("--background has no effect without --mode pieces");
    }
    for (Setting ofInk : List.of(Setting.BINARIZE, Setting.REMOVE_RULES)) {
      if (isChanged(ofInk) && mode() != Mode.INK) {
        warnings.add(ofInk.flag() + " has no effect with --mode pieces");
      }
    }
    if (isChanged(Setting.TAKE) && fragments().isEmpty()) {
      warnings.add("--take has no effect without --fragments");
    }
    if (isChanged(Setting.Q_ALPHA) && treeOptions().builder() != TreeBuilder.Q) {
      warnings.add("--q-alpha has no effect without --builder q");
    }
    return warnings;
  }

  /** What {@link #of} needs to make these settings again. It holds the password: never log it. */
  public Map<String, String> toMap() {
    Map<String, String> map = new LinkedHashMap<>();
    values.forEach((setting, text) -> map.put(setting.key(), text));
    return map;
  }

  public Command command() {
    return command;
  }

  /** The canonical text of a value. */
  public String text(Setting setting) {
    return values.getOrDefault(setting, setting.standard());
  }

  public boolean isOn(Setting setting) {
    return text(setting).equals("true");
  }

  /** The value of a setting that is always a number. */
  public double number(Setting setting) {
    return Double.parseDouble(text(setting));
  }

  public boolean isGiven(Setting setting) {
    return values.containsKey(setting);
  }

  /** Whether the value is other than the default. */
  public boolean isChanged(Setting setting) {
    return !text(setting).equals(setting.standard());
  }

  public Mode mode() {
    return Values.constant(Mode.class, text(Setting.MODE));
  }

  public Unit unit() {
    return Values.constant(Unit.class, text(Setting.UNITS));
  }

  public Set<MatrixFormat> matrixFormats() {
    return constants(MatrixFormat.class, Setting.MATRIX);
  }

  public Set<Extra> extras() {
    Set<Extra> extras = constants(Extra.class, Setting.SAVE);
    if (fragments().isPresent()) {
      extras.add(Extra.DETAILS);
    }
    return extras;
  }

  private <E extends Enum<E>> Set<E> constants(Class<E> type, Setting setting) {
    Set<E> constants = EnumSet.noneOf(type);
    for (String word : text(setting).split(",", -1)) {
      if (!word.equals("none")) {
        constants.add(Values.constant(type, word));
      }
    }
    return constants;
  }

  public OptionalInt nearest() {
    return isChanged(Setting.NEAREST)
        ? OptionalInt.of((int) number(Setting.NEAREST))
        : OptionalInt.empty();
  }

  /** In {@link #unit}. */
  public OptionalDouble within() {
    return isChanged(Setting.WITHIN)
        ? OptionalDouble.of(number(Setting.WITHIN))
        : OptionalDouble.empty();
  }

  public int top() {
    return (int) number(Setting.TOP);
  }

  /** The file of {@code --decisions}, as written. */
  public Optional<String> decisions() {
    return isChanged(Setting.DECISIONS) ? Optional.of(text(Setting.DECISIONS)) : Optional.empty();
  }

  /** The file or folder of {@code --fragments}, as written. */
  public Optional<String> fragments() {
    return isChanged(Setting.FRAGMENTS) ? Optional.of(text(Setting.FRAGMENTS)) : Optional.empty();
  }

  /** Whether a page's words, lines and blocks will be looked for. */
  public boolean needsLayout() {
    return (isChanged(Setting.LEVEL) && !isPageOneShape())
        || extras().contains(Extra.PAGE_XML)
        || extras().contains(Extra.DETAILS);
  }

  public boolean isPageOneShape() {
    return text(Setting.LEVEL).equals(Setting.WHOLE_PAGE);
  }

  public Set<Ignore> ignored() {
    return constants(Ignore.class, Setting.IGNORE);
  }

  /** Each {@code --query}, as written. */
  public List<String> queries() {
    return isChanged(Setting.QUERY) ? text(Setting.QUERY).lines().toList() : List.of();
  }

  /** Those of a {@code measure} that finds the same fragments, and stores them as indexes. */
  public Settings forIndexes() {
    Settings indexing = new Settings(Command.MEASURE);
    indexing.values.putAll(values);
    indexing.values.keySet().removeIf(setting -> !setting.shapesResults(command));
    indexing.values.put(Setting.MATRIX, "none");
    indexing.values.put(Setting.SAVE, Values.word(Extra.INDEX));
    return indexing;
  }

  public Take take() {
    return Values.constant(Take.class, text(Setting.TAKE));
  }

  public int threads() {
    return isChanged(Setting.THREADS) ? (int) number(Setting.THREADS) : Parallel.allCores();
  }

  public PageSelection pages() {
    return PageSelection.parse(text(Setting.PAGES));
  }

  /** How inputs are opened, when a page may use {@code threads} threads. */
  public ReadOptions readOptions(int threads) {
    ReadOptions options =
        ReadOptions.defaults()
            .withMode(mode())
            .withBinarization(binarization())
            .withRulesRemoved(isOn(Setting.REMOVE_RULES))
            .withAssumedDpi(number(Setting.ASSUME_DPI))
            .withMaxPixels((long) number(Setting.MAX_PIXELS))
            .withTreeOptions(treeOptions())
            .withThreads(threads);
    if (isChanged(Setting.BACKGROUND)) {
      String background = text(Setting.BACKGROUND);
      options =
          background.equals("none")
              ? options.withoutBackground()
              : options.withBackground(Color.decode(background));
    }
    if (isChanged(Setting.MIN_AREA)) {
      options = options.withMinArea((long) number(Setting.MIN_AREA));
    }
    // An index keeps its own grouping unless one is given, even if that is the default.
    if (isGiven(Setting.LEVEL) && !isPageOneShape()) {
      options = options.withLevel(Values.constant(Level.class, text(Setting.LEVEL)));
    }
    if (isGiven(Setting.JOIN_WITHIN)) {
      options =
          options.withJoinWithin(isChanged(Setting.JOIN_WITHIN) ? number(Setting.JOIN_WITHIN) : 0);
    }
    if (isChanged(Setting.REGION)) {
      options = options.withRegion(Values.toBox(text(Setting.REGION)));
    }
    if (isChanged(Setting.DPI)) {
      options = options.withDpi(number(Setting.DPI));
    }
    if (isChanged(Setting.PASSWORD)) {
      options = options.withPassword(text(Setting.PASSWORD));
    }
    return options;
  }

  private Binarization binarization() {
    return switch (text(Setting.BINARIZE)) {
      case "auto" -> Binarization.AUTO;
      case "otsu" -> Binarization.OTSU;
      case "sauvola" -> Binarization.SAUVOLA;
      default -> Binarization.fixed((int) number(Setting.BINARIZE));
    };
  }

  private TreeOptions treeOptions() {
    return TreeOptions.defaults()
        .withBuilder(Values.constant(TreeBuilder.class, text(Setting.BUILDER)))
        .withQAlpha(number(Setting.Q_ALPHA))
        .withEnclosingLeaves(!isOn(Setting.NO_ENCLOSING_LEAVES));
  }
}
