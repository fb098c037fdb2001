package fracint.notebook.internal.files;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A table of a file: its header, and where its rows of data lie.
 *
 * @param sample its first few rows
 * @param size the number of its rows
 */
record FileTable(
    RowSource source,
    Header header,
    RowShape shape,
    List<FileRow> sample,
    FileRow lastRow,
    int size) {
  private static final int MOST_SETTINGS = 100;

  int first() {
    return sample.get(0).line;
  }

  int last() {
    return lastRow.line;
  }

  /** The line of the names, or else the first of the data. */
  int top() {
    return header.row() == null ? first() : header.row().line;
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

  List<String> headings() {
    return IntStream.range(0, names().size()).mapToObj(this::heading).toList();
  }

  boolean hasHeaderOf(FileTable other) {
    return source == other.source && header.row() != null && headings().equals(other.headings());
  }

  boolean showsTime(int column) {
    return ColumnNames.TIME_SIGN.matcher(heading(column)).find();
  }

  boolean mayBeTime(int column) {
    return ColumnNames.TIME_HINT.matcher(heading(column)).find();
  }

  boolean namesTime() {
    return header.row() != null && shape.hasTimeNameIn(header.row());
  }

  /** Whether its rows are few and labelled, with no header that sets a time beside a quantity. */
  boolean mayBeSettings() {
    boolean series = namesTime() && !shape.data().stream().allMatch(header.row()::namesTime);
    return shape.row().startsWithWord() && size <= MOST_SETTINGS && !series;
  }

  /** Whether it is surely more than a title or settings. */
  boolean isSolid() {
    boolean headed = header.row() != null;
    return namesTime()
        || (shape.row().hasTwoData()
            ? headed || !mayBeSettings()
            : headed && size > 1 && !shape.row().isSetting());
  }

  /** This table with the rows of the next; with those alone if it ends above the given line. */
  FileTable continuedBy(FileTable next, int from) {
    return last() < from
        ? new FileTable(source, header, next.shape, next.sample, next.lastRow, next.size)
        : new FileTable(source, header, shape, sample, next.lastRow, size + next.size);
  }

  boolean startsWithWholeNumbers(int column) {
    return size > 1 && sample.stream().allMatch(row -> row.field(column).matches("\\d{1,15}"));
  }

  /** Whether the column starts with whole numbers that go up by this step. */
  boolean goesUpBy(int step, int column) {
    return startsWithWholeNumbers(column)
        && IntStream.range(1, sample.size())
            .allMatch(i -> value(i, column) - value(0, column) == i * step);
  }

  /** A number in one of the first rows, or NaN. */
  double value(int row, int column) {
    return CellText.roughValue(sample.get(row).field(column));
  }

  String span() {
    String sheet =
        source.sheet().isEmpty() ? "" : "sheet " + Messages.quoted(source.sheet()) + ", ";
    return sheet + source.rowWord() + "s " + first() + " to " + last();
  }
}
