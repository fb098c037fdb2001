package fracint.notebook.internal.files;

import static fracint.notebook.internal.files.Messages.BOUNDS;
import static fracint.notebook.internal.files.Messages.NO_TIMES;
import static fracint.notebook.internal.files.Messages.STEP;
import static fracint.notebook.internal.files.Messages.quoted;
import static fracint.notebook.internal.files.Messages.refusal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers the chosen columns into samples, and accounts for each row that gives none. */
final class SampleCollector {
  private static final int LISTED_ROWS = 10;
  private static final List<String> TOTALS =
      List.of("total", "totals", "sum", "total:", "totals:", "sum:");
  private static final Pattern STEP_NAME =
      Pattern.compile(
          "(?i)\\b(x?incr(ement)?|delta.?[xt]|dt|sampl\\w+.?(interval|rate|period|freq)|time.?step)");

  private final Selection chosen;
  private final FileTable table;
  private final RowSource source;
  private final int width;
  private final TimeColumnReader timeReader;
  private final NumberColumnReader valueReader;
  private final List<String> firstDropped = new ArrayList<>();
  private final double[] times;
  private final double[] values;
  private int size;
  private int dropped;
  private int comments;
  private int line;
  private FileRow previous;

  SampleCollector(Selection chosen) {
    this.chosen = chosen;
    table = chosen.table;
    source = table.source();
    width = table.names().size();
    timeReader = new TimeColumnReader(chosen);
    valueReader = new NumberColumnReader(chosen, chosen.value);
    int lines = chosen.tables.stream().mapToInt(t -> Math.max(0, t.last() - t.first() + 1)).sum();
    times = new double[lines];
    values = new double[lines];
  }

  /** Reads the rows; the file is null for a Tablesaw table. */
  Reading collect(Path file) {
    chosen.scan(this::take);
    String timeName = timeReader.heading();
    String valueName = table.heading(chosen.value);
    if (size == 0) {
      throw refusal(
          "%s: no %s has both %s and %s. Choose columns and rows that hold data.%s",
          source.label(), source.rowWord(), quoted(timeName), quoted(valueName), NO_TIMES);
    }
    if (comments > 0) {
      chosen.note("Skipped comment lines among the data: %s.", comments);
    }
    if (previous.line == source.unendedLine()) {
      chosen.note("Line %s has no line end: see that it was not cut short.", previous.line);
    }
    if (dropped > 0) {
      String s = dropped == 1 ? "" : "s";
      String lines = String.join(", ", firstDropped) + (dropped > LISTED_ROWS ? ", …" : ".");
      chosen.note("Dropped %s incomplete row%s: %s %s", dropped, s, source.rowWord() + s, lines);
    }
    checkForRowNumbers(chosen.time);
    List<String> names = List.of(timeName, valueName + (valueName.equals(timeName) ? " (2)" : ""));
    List<double[]> columns =
        Stream.of(times, values).map(c -> c.length == size ? c : Arrays.copyOf(c, size)).toList();
    return new Reading(names, columns, List.copyOf(chosen.notes), dropped, file);
  }

  private boolean take(FileTable part, FileRow row) {
    // In a sheet, an empty row between values is a missing sample, which has its time too.
    boolean counted = chosen.time < 0 && source.separator() == 0 && line > 0;
    while (counted && ++line < row.line) {
      incomplete(new FileRow(line, "", false, false, List::of), chosen.value, "the row is empty");
    }
    line = row.line;
    if (row.comment) {
      comments++;
      return true;
    } else if (chosen.time > 0 && isTotal(row) && previous != null && !isTotal(previous)) {
      String problem = "%s may be a row of totals. End the data with toLine(n), or rename it.";
      throw fault(row, 0, problem, quoted(row.field(0)));
    } else if (source.separator() == 0 || isWhole(row, part.shape())) {
      add(row, part);
    }
    previous = row;
    return true;
  }

  private void add(FileRow row, FileTable part) {
    boolean noTime = timeReader.isMissing(row);
    if (noTime || CellText.isMissing(row.field(chosen.value))) {
      int column = noTime ? chosen.time : chosen.value;
      String shown = row.field(column).isEmpty() ? "" : " (" + quoted(row.field(column)) + ")";
      incomplete(row, column, "the " + (noTime ? "time" : "value") + " is missing" + shown);
      return;
    }
    int column = chosen.time < 0 ? chosen.value : chosen.time;
    try {
      times[size] = timeReader.next(row, size + dropped);
      column = chosen.value;
      values[size] = valueReader.read(row.field(column));
      size++;
    } catch (CellFault fault) {
      String tables = part != table && column == chosen.time ? chosen.choices(chosen.tables) : "";
      throw fault(row, column, "%s%s", fault.getMessage(), tables);
    }
  }

  /** Refuses or drops a row whose fields may have moved. Only remarks at the end are optional. */
  private boolean isWhole(FileRow row, RowShape usual) {
    int count = row.width();
    int expected = Math.min(width, usual.width());
    boolean splitNumber =
        count > usual.width()
            && ", ".indexOf(source.separator()) >= 0
            && row.field(usual.data().length()).matches("\\d+|\\d{3}\\.\\d*");
    boolean strict = source.separator() == ' ' || row.line == source.unendedLine();
    int least = Math.max(chosen.time, chosen.value) + 1;
    least = Math.max(least, strict ? expected : usual.data().length());
    if (row.openQuote) {
      int column = Math.max(0, row.filled().length() - 1);
      throw fault(row, column, "a quotation mark is not closed. Close it or remove it.");
    } else if (splitNumber || (count > width && row.filled().length() > width)) {
      String problem =
          "the row has %s fields where %s are expected. Put quotes round any field with the"
              + " separator in it, or give every row the same fields; if the row is outside the"
              + " data, bound them with %s.";
      throw fault(row, expected, problem, count, expected, BOUNDS);
    } else if ((count < least || chosen.time < 0) && row.isText()) {
      String remedy = "Start the line with # to make it a comment, or bound the data with";
      throw fault(row, 0, "%s is text among the data. %s %s.", quoted(row.text), remedy, BOUNDS);
    } else if (count < least) {
      incomplete(row, count, "the row ends after " + count + " of " + least + " fields");
    }
    return count >= least;
  }

  private static boolean isTotal(FileRow row) {
    return TOTALS.contains(row.field(0).toLowerCase(Locale.ROOT));
  }

  private void incomplete(FileRow row, int column, String problem) {
    if (!chosen.request.dropIncomplete) {
      String remedy = "leave such rows out with Samples.reader().droppingIncompleteRows().";
      String more = size == 0 && column == chosen.time ? NO_TIMES : "";
      throw fault(row, column, "%s. Complete the row, or %s%s", problem, remedy, more);
    } else if (++dropped <= LISTED_ROWS) {
      firstDropped.add(Integer.toString(row.line));
    }
  }

  /** Times that go 0, 1, 2 under a name that is no time's may be the numbers of the rows. */
  private void checkForRowNumbers(int time) {
    boolean numbered = time >= 0 && size > 2 && times[size - 1] - times[0] == size + dropped - 1;
    if (!numbered || !table.goesUpBy(1, time) || table.mayBeTime(time)) {
      return;
    }
    FileRow step = source.first(row -> STEP_NAME.matcher(row.text).find(), table.first());
    if (step != null) {
      String problem = "the times only count the rows, and %s %s may give their step. Use %s.";
      throw fault(table.sample().get(0), time, problem, source.rowWord(), step.line, STEP);
    } else if (times[0] <= 1) {
      chosen.note("In column %s the times only count the rows; %s gives others.", time + 1, STEP);
    }
  }

  private IllegalArgumentException fault(FileRow row, int column, String format, Object... parts) {
    String name = table.name(column);
    String shown = ColumnNames.place(name) == column ? "" : " (" + quoted(name) + ")";
    String place = source.at(row.line) + ", column " + (column + 1) + shown;
    // A fault in the first rows may mean that the columns were not the ones to take.
    boolean doubt = size < 2 && !chosen.request.chosen && width > 2;
    String others = doubt ? " Or ask for two of " + Messages.list(table.names()) + "." : "";
    return refusal("%s: %s%s", place, format.formatted(parts), others);
  }
}
