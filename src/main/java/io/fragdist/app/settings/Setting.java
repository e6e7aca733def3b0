package io.fragdist.app.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fragdist.Level;
import io.fragdist.Mode;
import io.fragdist.Take;
import io.fragdist.alike.Ignore;
import io.fragdist.tree.TreeBuilder;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Every setting: its name, default, help, the commands that take it and the values it allows. */
public enum Setting {
  MODE("MODE", "ink", "Find patches of ink, or pieces of paper on a background"),
  LEVEL("LEVEL", "component", "What counts as one fragment in ink mode"),
  FRAGMENTS(
      "FILE|DIR",
      "none",
      "Your own fragments: PAGE XML, ALTO, hOCR, GeoJSON, or labels as .npy, PNG or TIFF. In a"
          + " folder, each input's file goes by its name"),
  TAKE("WHAT", "ink", "With --fragments, the ink inside each outline, or the outline itself"),
  REGION("X,Y,W,H", "all", "Only the fragments whose centroid lies in this box of pixels"),
  MATRIX(
      "FORMATS",
      "auto",
      "The distance matrix; auto is npy, unless --nearest or --within is given or a page has over"
          + " 20,000 fragments"),
  NEAREST("K", "none", "Write each fragment's K nearest to pairs.csv"),
  WITHIN("D", "none", "Write the pairs at most D apart, in --units, to pairs.csv"),
  TOLERANCE("PX", "1", "The largest error of any distance, in pixels; 0 is exact"),
  UNITS("UNIT", "px", "The unit of distances and of --within"),
  SAVE("EXTRAS", "none", "More files for each page"),
  IGNORE("LIST", "none", "Differences between shapes that do not count"),
  QUERY(
      "Q",
      "none",
      "A shape to look for: an image, or FILE:PAGE:X,Y,W,H for the ink in a box; may be repeated"),
  CLUSTER("D", "auto", "The distance up to which shapes count as the same"),
  TOP("K", "20", "How many mates candidates.csv lists for each piece"),
  DECISIONS("FILE", "none", "A CSV file of pieces to join or to keep apart"),
  MIN_AREA("PX", "auto", "Drop fragments of fewer pixels; 1 keeps every speck"),
  JOIN_WITHIN("PX", "none", "Merge fragments at most this many pixels apart into one"),
  BINARIZE("METHOD", "auto", "How ink is told from paper: otsu, sauvola or a grey level"),
  REMOVE_RULES(
      "", "false", "Erase ruled lines, underlines and grids, and keep the strokes that cross them"),
  BACKGROUND(
      "COLOUR",
      "auto",
      "The colour behind pieces: a name, #rrggbb or r,g,b; none if each page is one piece"),
  FILES_FROM("FILE", "none", "More inputs, one path a line; - is standard input"),
  PAGES("LIST", "all", "The pages to read from each input, as in 1-3,7,10-"),
  DPI("N", "auto", "Resample pages to this resolution; auto keeps each scan's own"),
  ASSUME_DPI("N", "300", "The resolution of images that state none"),
  PASSWORD("P", "", "The password of locked PDFs; FRAGDIST_PASSWORD keeps it off the command line"),
  BUILDER("NAME", "auto", "How ball trees are built"),
  Q_ALPHA("A", "0.5", "The share of each round's pairs that the q builder keeps"),
  NO_ENCLOSING_LEAVES("", "false", "Fit a tree's inner balls around their children, not leaves"),
  THREADS("N", "auto", "How many threads work at once; auto is one a core"),
  MAX_PIXELS("N", "300000000", "Refuse pages of more pixels"),
  PAGE_TIMEOUT("SECONDS", "3600", "Give up on a page after this long; 0 is no limit"),
  RESUME("", "false", "Finish an earlier run in DIR, doing only what is missing"),
  OVERWRITE("", "false", "First remove what fragdist wrote to DIR"),
  QUIET("", "false", "Print errors only"),
  DEBUG("", "false", "Print stack traces with errors");

  /** The level at which all of a page's ink is one shape. */
  static final String WHOLE_PAGE = "page";

  private static final double BILLION = 1e9;

  private final String label;
  private final String standard;
  private final String help;

  Setting(String label, String standard, String help) {
    this.label = label;
    this.standard = standard;
    this.help = help;
  }

  /** The key in pipeline files and {@code run.json}. */
  public String key() {
    return Values.word(this);
  }

  public String flag() {
    return "--" + key();
  }

  /** What stands for the value in the help. */
  public String label() {
    return label;
  }

  /** The canonical text of the default. */
  public String standard() {
    return standard;
  }

  public String help(Command command) {
    if (command == Command.ALIKE && (this == NEAREST || this == WITHIN)) {
      return this == NEAREST
          ? "Write each shape's K most alike to pairs.csv, and K hits for each query, or else 50"
          : "Write the pairs at most D unlike to pairs.csv";
    }
    return help;
  }

  /** Whether the flag stands alone, without a value. */
  public boolean isSwitch() {
    return label.isEmpty();
  }

  /** Whether the value is a comma-separated list of {@link #words}. */
  public boolean isList() {
    return this == MATRIX || this == SAVE || this == IGNORE;
  }

  /** Whether {@link #words} are the only values. */
  public boolean isChoice() {
    return this == MODE || this == LEVEL || this == TAKE || this == UNITS || this == BUILDER;
  }

  /** Whether the value names a file, unless it is the default. */
  public boolean isPath() {
    return this == DECISIONS || this == FILES_FROM || this == FRAGMENTS || this == QUERY;
  }

  public boolean isTakenBy(Command command) {
    return switch (this) {
      case TOLERANCE, UNITS, SAVE -> command == Command.MEASURE;
      case LEVEL, MATRIX, NEAREST, WITHIN, BINARIZE, REMOVE_RULES, FRAGMENTS, TAKE, REGION ->
          command != Command.MATCH;
      case IGNORE, QUERY, CLUSTER -> command == Command.ALIKE;
      case TOP, DECISIONS -> command == Command.MATCH;
      default -> true;
    };
  }

  /** Whether another value could change a page's files. A run resumes only if these all agree. */
  public boolean shapesResults(Command command) {
    return switch (this) {
      case MATRIX, NEAREST, WITHIN, IGNORE, QUERY, CLUSTER -> command == Command.MEASURE;
      case DECISIONS, FILES_FROM -> false;
      case PAGES, PASSWORD, THREADS, MAX_PIXELS, PAGE_TIMEOUT, RESUME, OVERWRITE, QUIET, DEBUG ->
          false;
      default -> true;
    };
  }

  /** Whether version 1.0.0 lacked this setting, among those that {@link #shapesResults}. */
  public boolean isLaterAddition() {
    return this == REMOVE_RULES || this == FRAGMENTS || this == TAKE || this == REGION;
  }

  /** The values that are words rather than numbers. */
  public List<String> words(Command command) {
    List<String> words = new ArrayList<>(words());
    if (this == LEVEL && command != Command.ALIKE) {
      words.remove(WHOLE_PAGE);
    }
    return words;
  }

  /** Those of any command. */
  private List<String> words() {
    return switch (this) {
      case MODE -> Values.words(Mode.values());
      case LEVEL -> with(Values.words(Level.values()), WHOLE_PAGE);
      case IGNORE -> with(Values.words(Ignore.values()), standard);
      case TAKE -> Values.words(Take.values());
      case MATRIX -> Values.words(MatrixFormat.values());
      case UNITS -> Values.words(Unit.values());
      case SAVE -> Values.words(Extra.values());
      case BUILDER -> Values.words(TreeBuilder.values());
      case BINARIZE -> List.of("auto", "otsu", "sauvola");
      case BACKGROUND -> List.of("auto", "none", "black", "white");
      case NEAREST, WITHIN, JOIN_WITHIN, MIN_AREA, DPI, THREADS, PAGES, REGION, CLUSTER ->
          List.of(standard);
      default -> List.of();
    };
  }

  private static List<String> with(List<String> words, String more) {
    return Stream.concat(words.stream(), Stream.of(more)).toList();
  }

  /**
   * Checks a value and gives its canonical text.
   *
   * @param name what the error calls this setting: its flag, or its key and line
   */
  String canonical(String name, String typed) {
    // An East Asian keyboard types full-width letters and digits. The tables are slow to load.
    boolean ascii = typed.getBytes(UTF_8).length == typed.length();
    String text = (ascii ? typed : Normalizer.normalize(typed, Normalizer.Form.NFKC)).strip();
    try {
      return switch (this) {
        case MODE, LEVEL, TAKE, UNITS, BUILDER -> Values.choice(text, words());
        case MATRIX, SAVE, IGNORE -> Values.choices(text, words());
        case NEAREST, TOP, MIN_AREA -> Values.number(text, words(), true, 1, BILLION);
        case WITHIN, TOLERANCE, JOIN_WITHIN, PAGE_TIMEOUT, CLUSTER ->
            Values.number(text, words(), false, 0, BILLION);
        case BINARIZE -> Values.number(text, words(), true, 0, 255);
        case DPI, ASSUME_DPI -> Values.number(text, words(), false, 1, 100_000);
        case Q_ALPHA -> Values.number(text, words(), false, 0.000001, 1);
        case THREADS -> Values.number(text, words(), true, 1, 4096);
        case MAX_PIXELS -> Values.number(text, words(), true, 1, 1000 * BILLION);
        case BACKGROUND -> Values.colour(text);
        case PAGES -> PageSelection.parse(text).toString();
        case PASSWORD -> typed;
        case REGION -> text.equalsIgnoreCase(standard) ? standard : Values.box(text);
        case DECISIONS, FILES_FROM, FRAGMENTS, QUERY -> Values.path(typed);
        case REMOVE_RULES, NO_ENCLOSING_LEAVES, RESUME, OVERWRITE, QUIET, DEBUG ->
            Values.onOrOff(text);
      };
    } catch (UsageException e) {
      throw new UsageException(name + ": '" + text + "' " + e.getMessage(), e);
    }
  }
}
