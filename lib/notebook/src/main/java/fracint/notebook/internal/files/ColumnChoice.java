package fracint.notebook.internal.files;

import static fracint.notebook.internal.files.Messages.NO_TIMES;
import static fracint.notebook.internal.files.Messages.list;
import static fracint.notebook.internal.files.Messages.quoted;

import com.google.common.collect.Ordering;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the columns of the times and the values.
 *
 * @param open whether the choice is left to the file: the first two that its header allows
 */
record ColumnChoice(FileTable table, Request request, boolean open) {
  private static final String COUNTER =
      "(?i)(#|n[or]|index|idx|id|pt|point|rec(ord)?|row|number|data.?point|sample|scan|seq\\w*).?(n[or]|number|id)?\\.?";

  private static final String SERIES_IN_ROWS =
      "each row may be a whole series. Save the series as columns, if so.";

  /** The index of the times, or −1 if a step is given. */
  int time() {
    return request.step != null ? -1 : open ? likelyTime() : named(request.time);
  }

  int value(int time) {
    int value = open ? likelyValue(time) : named(request.value);
    if (value == time) {
      throw refusal(": times and values are both column %s. Name two columns.", time + 1);
    }
    return value;
  }

  private int named(String name) {
    List<Integer> found = request.chosen ? ColumnNames.find(name, table.names()) : List.of();
    if (found.isEmpty() && request.chosen) {
      found = ColumnNames.find(name, table.headings());
    }
    int index = found.size() == 1 ? found.get(0) : ColumnNames.place(name);
    if (found.size() > 1) {
      String problem = ": several columns are called %s. Ask for \"column %s\" or \"column %s\".";
      throw refusal(problem, quoted(name), found.get(0) + 1, found.get(1) + 1);
    } else if (index < 0 && table.top() > 0 && isTransposed()) {
      throw refusal(": there is no column %s, and %s", quoted(name), SERIES_IN_ROWS);
    } else if (index < 0 || index >= table.names().size()) {
      String problem =
          ": there is no %s among the columns %s. Ask for one, or for a place, as \"column 1\".";
      throw refusal(problem, quoted(name), list(table.names()));
    }
    return index;
  }

  private int likelyTime() {
    int width = table.names().size();
    int key = table.shape().key();
    boolean empty = key > 0 && table.sample().stream().allMatch(row -> row.field(0).isEmpty());
    int[] named = IntStream.range(1, width).filter(this::isCalledTime).toArray();
    boolean numbered =
        isUnnamed(0)
            || isCounter(0)
            || (named.length > 0
                && table.name(0).matches(COUNTER)
                && table.startsWithWholeNumbers(0));
    // A Unix clock counts too, but is longer.
    boolean counts = table.goesUpBy(1, 0) && table.value(0, 0) < 1e6;
    String remedy = named.length == 0 ? NO_TIMES : "";
    String problem = "it may only number the rows, or mark them." + remedy;
    if (isTransposed()) {
      problem = SERIES_IN_ROWS;
    } else if (empty && isIndented(key)) {
      return key;
    } else if (empty) {
      problem = "it is empty." + remedy;
    } else if (table.mayBeTime(0)) {
      return 0;
    } else if (key > 0 && table.sample().get(0).startsWithWord()) {
      problem = "it starts with a word, and not with a time. Correct it, if it should.";
    } else if (!numbered && !(named.length > 0 && width > 2 && (counts || table.goesUpBy(0, 0)))) {
      return 0;
    }
    boolean one = named.length == 1 && named[0] + 1 < width && table.shape().data().get(named[0]);
    if (one && (empty || numbered)) {
      return named[0];
    }
    throw refusal(
        ", column 1: %s You can ask for two of the columns %s.", problem, list(table.names()));
  }

  private int likelyValue(int time) {
    int width = table.names().size();
    int key = table.shape().key();
    var first = table.sample().stream().map(row -> CellText.roughValue(row.field(0))).toList();
    boolean noTimeColumn =
        key > 0 || width == 1 || !(table.mayBeTime(0) || Ordering.natural().isOrdered(first));
    int from = time < 0 && noTimeColumn ? key : Math.max(0, time) + 1;
    if (from >= width) {
      String problem = ": no values follow %s. If it holds the values, give their times with %s.";
      throw refusal(problem, quoted(table.name(from - 1)), Messages.STEP);
    }
    var measured = IntStream.range(from, width).filter(c -> !isCounter(c) && !isPartOfTime(c));
    return measured.findFirst().orElse(from);
  }

  private boolean isCalledTime(int column) {
    return table.showsTime(column) && !isPartOfTime(column);
  }

  /** Whether the column holds the time of day or the seconds for the one before it. */
  private boolean isPartOfTime(int column) {
    FileRow usual = table.shape().row();
    boolean seconds = table.name(column).matches("(?i)ms|seconds|elapsed.*");
    return column > 0
        && Timestamps.resembles(usual.field(column - 1))
        && (seconds || Timestamps.isClock(usual.field(column)));
  }

  /** Whether the table starts in this column, with nothing but a margin to its left. */
  private boolean isIndented(int key) {
    boolean tabs = table.source().separator() == '\t';
    return table.shape().row().filled().nextSetBit(0) == key
        && table.header().given().stream().limit(key).allMatch(String::isEmpty)
        && (tabs || table.mayBeTime(key))
        && !isCounter(key);
  }

  private boolean isUnnamed(int column) {
    List<String> given = table.header().given();
    return given.size() > Math.max(2, column) && given.get(column).isEmpty();
  }

  private boolean isCounter(int column) {
    return table.name(column).matches(COUNTER) && table.goesUpBy(1, column);
  }

  /** Whether a table is far wider than long, and its top row rises as times do. */
  private boolean isTransposed() {
    FileRow names = table.header().row();
    var cells = (names == null ? table.sample().get(0) : names).fields().stream();
    List<Double> top = cells.map(CellText::roughValue).filter(Double::isFinite).toList();
    boolean labelled = table.shape().row().startsWithWord();
    return (names == null || labelled)
        && top.size() >= Math.max(labelled ? 3 : 5, 2 * table.size())
        && Ordering.natural().isStrictlyOrdered(top);
  }

  private IllegalArgumentException refusal(String format, Object... parts) {
    return Messages.refusal("%s%s", table.source().at(table.top()), format.formatted(parts));
  }
}
