package fracint.notebook.internal.files;

import com.google.common.collect.Lists;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A Tablesaw table as rows of exact text, so that it meets the same rules as a file. */
record TablesawRows(Table table, Request request) {
  /** The rows asked for as one table, whose header is a row 0. */
  FileTable asTable() {
    String label = table.name() == null ? "the table" : "table " + Messages.quoted(table.name());
    List<String> names = table.columnNames().stream().map(ColumnNames::clean).toList();
    int first = Math.max(1, request.firstLine);
    int last = Math.min(table.rowCount(), request.lastLine);
    Supplier<Stream<FileRow>> rows = () -> IntStream.rangeClosed(first, last).mapToObj(this::row);
    return new FileTable(
        new RowSource(label, "", '\0', 0, visitor -> rows.get().allMatch(visitor)),
        new Header(row(0), names, null),
        new RowShape(row(0), new BitSet(), '\0'),
        last < first ? List.of(row(first)) : rows.get().limit(3).toList(),
        row(last),
        last - first + 1);
  }

  /** A view, so that only the cells that are read become text. */
  private FileRow row(int number) {
    List<String> cells = Lists.transform(table.columns(), column -> text(column, number - 1));
    return new FileRow(number, "", false, false, () -> cells);
  }

  private String text(Column<?> column, int row) {
    Object cell = column.isMissing(row) ? "" : column.get(row);
    if (cell instanceof LocalTime clock) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(clock);
    }
    String text = CellText.BLANK.trimFrom(String.valueOf(cell));
    return cell instanceof Number ? CellText.exact(text, request.decimalMark) : text;
  }
}
