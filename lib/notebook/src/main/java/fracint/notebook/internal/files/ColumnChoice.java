package fracint.notebook.internal.files;

import static fracint.notebook.internal.files.Messages.NO_TIMES;
import static fracint.notebook.internal.files.Messages.list;
import static fracint.notebook.internal.files.Messages.quoted;

import com.google.common.collect.Ordering;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Finds the columns that are asked for; if none are, the first two that the header allows. */
record ColumnChoice(FileTable table, Request request) {
  private static final String COUNTER =
      "(?i)(#|n[or]|index|idx|id|pt|point|record|row|sample|scan|seq\\w*).?(n[or]|number|id)?\\.?";

  /** The index of the times, or −1 if a step is given. */
  int time() {
    return request.step != null ? -1 : request.chosen ? named(request.time) : likelyTime();
  }

  int value(int time) {
    int value = request.chosen ? named(request.value) : likelyValue(time);
    if (value == time) {
      throw refusal(": times and values are both column %s. Name two columns.", time + 1);
    }
    return value;
  }

  private int named(String name) {
    List<Integer> found = ColumnNames.find(name, table.names());
    int index = found.size() == 1 ? found.get(0) : ColumnNames.place(name);
    if (found.size() > 1) {
      String problem = ": several columns are called %s. Ask for \"column %s\" or \"column %s\".";
      throw refusal(problem, quoted(name), found.get(0) + 1, found.get(1) + 1);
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
    // A Unix clock may count too.
    boolean counts = table.goesUpBy(1, 0) && table.sample().get(0).field(0).length() < 7;
    int[] named = IntStream.range(1, width).filter(this::isCalledTime).toArray();
    String problem;
    if (isTransposed()) {
      problem = "each row may be a whole series. Save the series as columns, if so.";
    } else if (empty && IntStream.range(0, key).allMatch(this::isMargin) && !isCounter(key)) {
      return key;
    } else if (empty) {
      problem = "it is empty." + NO_TIMES;
    } else if (table.mayBeTime(0)) {
      return 0;
    } else if (isUnnamed(0) || isCounter(0)) {
      problem = "it may only number the rows." + NO_TIMES;
    } else if (key > 0 && table.sample().get(0).startsWithWord()) {
      problem = "it starts with a word, and not with a time. Correct it, if it should.";
    } else if (named.length > 0 && width > 2 && (counts || table.goesUpBy(0, 0))) {
      problem = "the times seem to stand in another column.";
    } else {
      return 0;
    }
    boolean settled =
        named.length == 1 && named[0] + 1 < width && table.shape().data().get(named[0]);
    if (settled && (empty || counts)) {
      return named[0];
    }
    throw refusal(", column 1: %s Or ask for two of the columns %s.", problem, list(table.names()));
  }

  private int likelyValue(int time) {
    int width = table.names().size();
    int key = table.shape().key();
    int from = time < 0 && (key > 0 || width == 1) ? key : Math.max(0, time) + 1;
    if (from >= width) {
      String problem = ": no values follow %s. If it holds the values, give their times with %s.";
      throw refusal(problem, quoted(table.name(from - 1)), Messages.STEP);
    }
    var measured = IntStream.range(from, width).filter(c -> !isCounter(c) && !isPartOfTime(c));
    return measured.findFirst().orElse(from);
  }

  private boolean isCalledTime(int column) {
    return ColumnNames.TIME_SIGN.matcher(table.heading(column)).find() && !isPartOfTime(column);
  }

  /** Whether the column holds the time of day or the seconds for the one before it. */
  private boolean isPartOfTime(int column) {
    FileRow usual = table.shape().row();
    boolean seconds = table.name(column).matches("(?i)ms|seconds|elapsed.*");
    return column > 0
        && Timestamps.resembles(usual.field(column - 1))
        && (seconds || Timestamps.isClock(usual.field(column)));
  }

  private boolean isMargin(int column) {
    boolean indent = table.header().row() == null && table.source().separator() == '\t';
    return (indent || isUnnamed(column)) && table.shape().row().field(column).isEmpty();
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
    List<Double> top =
        (names == null ? table.sample().get(0) : names)
            .fields().stream()
                .map(cell -> CellText.numeral(cell, cell.indexOf(',') < 0 ? '.' : ','))
                .filter(Objects::nonNull)
                .map(Double::valueOf)
                .toList();
    return (names == null || table.shape().row().startsWithWord())
        && top.size() > Math.max(4, 2 * table.size())
        && Ordering.natural().isStrictlyOrdered(top);
  }

  private IllegalArgumentException refusal(String format, Object... parts) {
    return Messages.refusal("%s%s", table.source().at(table.top()), format.formatted(parts));
  }
}
