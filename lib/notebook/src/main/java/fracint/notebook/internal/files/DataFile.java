package fracint.notebook.internal.files;

import static fracint.notebook.internal.files.Messages.refusal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Runs the stages of reading: rows, their tables, the chosen columns, then numbers and times. */
public final class DataFile {
  private DataFile() {}

  /** Reads two columns of a text file or workbook. */
  public static Reading read(Path path, Request request) {
    Path file = path.toAbsolutePath();
    return withTables(
        path, request, all -> new SampleCollector(new Selection(all, request, path)).collect(file));
  }

  /** Reads two columns of a Tablesaw table. */
  public static Reading read(Table table, Request request) {
    var chosen = new Selection(List.of(new TablesawRows(table, request).asTable()), request, null);
    for (int c : List.of(chosen.time, chosen.value)) {
      if (c >= 0 && table.column(c) instanceof FloatColumn) {
        chosen.note(
            "%s holds floats, good to about 7 digits.", Messages.quoted(chosen.table.name(c)));
      }
    }
    return new SampleCollector(chosen).collect(null);
  }

  /** A row for each column of each table of the file. */
  public static Table describe(Path path, Request request) {
    List<FileTable> tables = withTables(path, request, all -> all);
    Table shown =
        Table.create(
            path.getFileName().toString(),
            IntColumn.create("table"),
            StringColumn.create("where"),
            IntColumn.create("rows"),
            IntColumn.create("column"),
            StringColumn.create("name"),
            StringColumn.create("unit"),
            StringColumn.create("first entry"));
    for (int t = 0; t < tables.size(); t++) {
      FileTable table = tables.get(t);
      for (int c = 0, width = table.names().size(); c < width; c++) {
        String unit = table.unit(c).isEmpty() ? ColumnNames.unitIn(table.name(c)) : table.unit(c);
        String entry = CellText.shown(table.sample().get(0).field(c));
        Object[] row = {t + 1, table.span(), table.size(), c + 1, table.name(c), unit, entry};
        IntStream.range(0, row.length).forEach(i -> shown.column(i).appendObj(row[i]));
      }
    }
    return shown;
  }

  private static <T> T withTables(Path path, Request request, Function<List<FileTable>, T> use) {
    try {
      List<FileTable> tables = new TableFinder(request).find(sources(path, request));
      if (tables.isEmpty()) {
        throw refusal(
            "%s %s. A row needs a time and a value, each in a field or cell of its own.",
            path, Files.size(path) == 0 ? "is empty" : "has no row of data where it is read");
      }
      return use.apply(tables);
    } catch (IOException e) {
      throw new UncheckedIOException(path + " cannot be read: " + e, e);
    } catch (OutOfMemoryError e) {
      throw refusal(
          "%s does not fit in Java's %s MB. Read a part with %s, or start Java with a larger -Xmx.",
          path, Runtime.getRuntime().maxMemory() >> 20, Messages.BOUNDS);
    }
  }

  private static List<RowSource> sources(Path path, Request request) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw refusal(
          "%s %s. Give the path of a CSV, text or xlsx file.",
          path.toAbsolutePath(), Files.exists(path) ? "is not an ordinary file" : "does not exist");
    } else if (Files.size(path) > TextFile.MOST_BYTES) {
      throw TextFile.tooLarge(path, "2 GB");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] head = in.readNBytes(4096);
      if (new String(head, StandardCharsets.ISO_8859_1).startsWith("PK\3\4")) {
        return Workbook.sheets(path, request);
      } else if (request.sheet != null) {
        throw refusal("%s is text, and has no sheets. Leave out withSheet.", path);
      }
      TextFile file = TextFile.inspect(path, head);
      char separator = request.separator != null ? request.separator : Separator.of(file, request);
      return List.of(RowSplitter.rows(file, separator));
    }
  }
}
