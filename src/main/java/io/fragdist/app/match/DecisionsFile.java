package io.fragdist.app.match;

import static java.util.stream.Collectors.joining;

import io.fragdist.app.match.Spreadsheet.Row;
import io.fragdist.app.run.Arguments;
import io.fragdist.app.run.Failures;
import io.fragdist.app.settings.UsageException;
import io.fragdist.geometry.Pose;
import io.fragdist.internal.support.TextFile;
import io.fragdist.reassembly.Assembly;
import io.fragdist.reassembly.Decision;
import io.fragdist.reassembly.DecisionException;
import io.fragdist.reassembly.MateIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The file of {@code --decisions}. Every fault is a {@link UsageException} that names its lines.
 */
final class DecisionsFile {
  static final DecisionsFile NONE = new DecisionsFile("");

  private static final List<String> COLUMNS = List.of("a", "b", "decision", "angle", "tx", "ty");
  private static final List<String> REQUIRED = COLUMNS.subList(0, 3);
  private static final List<String> POSE = COLUMNS.subList(3, 6);
  private static final List<String> VERDICTS = List.of("join", "forbid");
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int MOST_NAMED = 10;

  /** A row, under the header that stands last above it. */
  private record Entry(Row row, List<String> header) {
    String cell(String column) {
      return row.cell(header.indexOf(column));
    }
  }

  private final String name;
  private final List<Decision> decisions = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();

  private DecisionsFile(String name) {
    this.name = name;
  }

  static DecisionsFile read(String path, Consumer<String> warnings) {
    try {
      return parse(path, TextFile.decode(Files.readAllBytes(Arguments.path(path))), warnings);
    } catch (IOException e) {
      throw new UsageException(Failures.reading(path, e), e);
    }
  }

  static DecisionsFile parse(String name, String text, Consumer<String> warnings) {
    DecisionsFile file = new DecisionsFile(name);
    for (char delimiter : DELIMITERS) {
      List<Row> rows = Spreadsheet.rows(text, delimiter);
      if (rows.stream().anyMatch(row -> isHeader(row) || isDecision(row))) {
        file.addAll(file.entries(rows), delimiter == ';', warnings);
        return file;
      }
    }
    if (!text.isBlank()) {
      throw file.fault(
          List.of(),
          "no row names the columns a, b and decision; add that header, and save the sheet as CSV");
    }
    warnings.accept(file.at(List.of(), "the file is empty, so nothing is decided"));
    return file;
  }

  private static List<String> lowered(Row row) {
    return row.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
  }

  private static boolean isHeader(Row row) {
    return lowered(row).containsAll(REQUIRED);
  }

  private static boolean isDecision(Row row) {
    return row.cell(0).matches("\\d+") && VERDICTS.contains(row.cell(2).toLowerCase(Locale.ROOT));
  }

  /** What stands above the table is a title. Without a header, the columns are in their order. */
  private List<Entry> entries(List<Row> rows) {
    boolean headed = rows.stream().anyMatch(DecisionsFile::isHeader);
    List<String> header = COLUMNS;
    List<Entry> entries = new ArrayList<>();
    boolean begun = false;
    for (Row row : rows) {
      begun |= isHeader(row) || isDecision(row) || (!headed && row.cell(0).matches("\\d+"));
      if (isHeader(row)) {
        header = lowered(row);
        for (String column : COLUMNS) {
          if (Collections.frequency(header, column) > 1) {
            throw fault(List.of(row.line()), "two columns are named " + column + "; keep one");
          }
        }
      } else if (begun && !row.cell(0).startsWith("#")) {
        entries.add(new Entry(row, header));
      }
    }
    return entries;
  }

  private void addAll(List<Entry> entries, boolean commaExpected, Consumer<String> warnings) {
    Numerals numerals =
        new Numerals(
            entries.stream().flatMap(entry -> COLUMNS.stream().map(entry::cell)).toList(),
            commaExpected);
    List<Integer> undecided = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.row.cells().size() > entry.header.size()) {
        throw fault(
            entry,
            "it has more cells than the header; name every column, and put numbers with a decimal"
                + " comma in quotes");
      }
      if (entry.cell("decision").isEmpty()) {
        // As in a copy of candidates.csv of which some rows are marked. Other text is a slip.
        id(entry, "a", numerals);
        id(entry, "b", numerals);
        undecided.add(entry.row.line());
      } else {
        decisions.add(decision(entry, numerals));
        lines.add(entry.row.line());
      }
    }
    if (!undecided.isEmpty()) {
      warnings.accept(at(undecided, "no decision is given, so nothing is decided there"));
    }
  }

  private Decision decision(Entry entry, Numerals numerals) {
    int a = id(entry, "a", numerals);
    int b = id(entry, "b", numerals);
    String verdict = entry.cell("decision").toLowerCase(Locale.ROOT);
    if (!VERDICTS.contains(verdict)) {
      throw fault(
          entry, "the decision '" + entry.cell("decision") + "' is unknown; write join or forbid");
    }
    if (verdict.equals("forbid")) {
      return Decision.forbid(a, b);
    }
    if (POSE.stream().allMatch(column -> entry.cell(column).isEmpty())) {
      return Decision.join(a, b);
    }
    if (POSE.stream().anyMatch(column -> entry.cell(column).isEmpty())) {
      throw fault(entry, "the pose is incomplete; give all of angle, tx and ty, or none");
    }
    double[] pose = POSE.stream().mapToDouble(column -> number(entry, column, numerals)).toArray();
    return Decision.join(a, b, Pose.ofDegrees(pose[0], pose[1], pose[2]));
  }

  private int id(Entry entry, String column, Numerals numerals) {
    String cell = entry.cell(column);
    double id = cell.isEmpty() ? -1 : number(entry, column, numerals);
    if (id < 0 || id != (int) id) {
      throw fault(entry, column + " '" + cell + "' is not a piece's id; take it from pieces.csv");
    }
    return (int) id;
  }

  private double number(Entry entry, String column, Numerals numerals) {
    try {
      return numerals.read(entry.cell(column));
    } catch (NumberFormatException e) {
      throw fault(entry, column + " '" + entry.cell(column) + "' " + e.getMessage());
    }
  }

  List<Decision> decisions() {
    return List.copyOf(decisions);
  }

  /** Refuses unknown ids, which needs no matching. */
  void requireIdsBelow(int count) {
    List<Integer> unknown =
        IntStream.range(0, decisions.size()).filter(i -> higherId(i) >= count).boxed().toList();
    if (!unknown.isEmpty()) {
      throw fault(
          unknown.stream().map(lines::get).toList(),
          "there is no piece "
              + unknown.stream()
                  .map(i -> "" + higherId(i))
                  .distinct()
                  .limit(MOST_NAMED)
                  .collect(joining(" or "))
              + (count == 0 ? ", nor any other" : ", as the ids end at " + (count - 1))
              + "; use those of pieces.csv");
    }
  }

  private int higherId(int position) {
    return Math.max(decisions.get(position).a(), decisions.get(position).b());
  }

  Assembly assemble(MateIndex index) {
    try {
      return Assembly.of(index, decisions);
    } catch (DecisionException e) {
      List<Integer> atFault = e.positions().stream().map(lines::get).toList();
      String remedy = atFault.size() > 1 ? "change or remove one of them" : "change or remove it";
      throw new UsageException(at(atFault, e.reason() + "; " + remedy), e);
    }
  }

  private UsageException fault(Entry entry, String causeAndRemedy) {
    return fault(List.of(entry.row.line()), causeAndRemedy);
  }

  private UsageException fault(List<Integer> atFault, String causeAndRemedy) {
    return new UsageException(at(atFault, causeAndRemedy));
  }

  private String at(List<Integer> places, String text) {
    String listed = places.stream().limit(MOST_NAMED).map(String::valueOf).collect(joining(", "));
    String more =
        places.size() > MOST_NAMED ? " and " + (places.size() - MOST_NAMED) + " more" : "";
    String where =
        places.isEmpty() ? "" : (places.size() == 1 ? ", line " : ", lines ") + listed + more;
    return Failures.line(name + where, 0, text);
  }
}
