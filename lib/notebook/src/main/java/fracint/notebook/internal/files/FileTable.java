package fracint.notebook.internal.files;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A table of a file: its header, and where its rows of data lie.
 *
 * @param sample its first few rows
 * @param last the line of its last row
 * @param size the number of its rows
 */
record FileTable(
    RowSource source, Header header, RowShape shape, List<FileRow> sample, int last, int size) {
  private static final int MOST_SETTINGS = 100;

  int first() {
    return sample.get(0).line();
  }

  /** The line of the names, or else the first of the data. */
  int top() {
    return header.row() == null ? first() : header.row().line();
  }

  /** A name for each column, such as "column 3" where the file gives none. */
  List<String> names() {
    int count = header.given().isEmpty() ? shape.width() : header.given().size();
    return IntStream.range(0, count).mapToObj(this::name).toList();
  }

  String name(int column) {
    boolean named = column < header.given().size() && !header.given().get(column).isEmpty();
    return named ? header.given().get(column) : "column " + (column + 1);
  }

  /** What the row of units has for the column, without brackets; "" for none. */
  String unit(int column) {
    String cell = header.units() == null ? "" : ColumnNames.clean(header.units().field(column));
    String unit = cell.replaceAll("^[(\\[](.*)[)\\]]$", "$1");
    return CellText.isMissing(unit) ? "" : unit;
  }

  /** The name of a column, with its unit in brackets. */
  String heading(int column) {
    return name(column) + (unit(column).isEmpty() ? "" : " (" + unit(column) + ")");
  }

  boolean hasHeaderOf(FileTable other) {
    var columns = IntStream.range(0, Math.max(header.given().size(), other.header.given().size()));
    return source == other.source
        && header.row() != null
        && columns.allMatch(c -> heading(c).equals(other.heading(c)));
  }

  boolean mayBeTime(int column) {
    return ColumnNames.TIME_HINT.matcher(heading(column)).find();
  }

  boolean namesTime() {
    return header.row() != null && shape.hasTimeIn(header.row());
  }

  /** Whether its rows are few and labelled, with no header that sets a time beside a quantity. */
  boolean mayBeSettings() {
    boolean series = namesTime() && !shape.data().stream().allMatch(header.row()::namesTime);
    return shape.row().startsWithWord() && size <= MOST_SETTINGS && !series;
  }

  /** This table with the rows of the next; with those alone if it ends above the given line. */
  FileTable continuedBy(FileTable next, int from) {
    return last < from
        ? new FileTable(source, header, next.shape, next.sample, next.last, next.size)
        : new FileTable(source, header, shape, sample, next.last, size + next.size);
  }

  /** Whether the column starts with whole numbers that go up by this step. */
  boolean goesUpBy(int step, int column) {
    List<String> cells = sample.stream().map(row -> row.field(column)).toList();
    return cells.size() > 1
        && cells.stream().allMatch(cell -> cell.matches("\\d{1,15}"))
        && IntStream.range(1, cells.size())
            .allMatch(i -> Long.parseLong(cells.get(i)) == Long.parseLong(cells.get(0)) + i * step);
  }

  String span() {
    String sheet =
        source.sheet().isEmpty() ? "" : "sheet " + Messages.quoted(source.sheet()) + ", ";
    return sheet + source.rowWord() + "s " + first() + " to " + last;
  }
}
