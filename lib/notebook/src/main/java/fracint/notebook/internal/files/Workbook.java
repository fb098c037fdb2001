package fracint.notebook.internal.files;

import static fracint.notebook.internal.files.Messages.quoted;

import fracint.internal.Checks;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** The sheets of an xlsx file as rows of text, so that they meet the same rules as a CSV file. */
record Workbook(Path path, ReadingOptions options, Character decimalMark) {
  /** What a number format shows as it stands: quoted text, escapes, colours and locales. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]");

  private static final Pattern DATE = Pattern.compile("[yd]|mmm");
  private static final Pattern CLOCK = Pattern.compile("[hms]");
  private static final DateTimeFormatter PAST_THE_HOUR = DateTimeFormatter.ofPattern(":mm:ss.SSS");

  /** From this serial number on, a cell shown as a time of day has a date too. */
  private static final double LONGEST_DAYS = 10_000;

  static List<RowSource> sheets(Path path, Request request) {
    Workbook book = new Workbook(path, inspect(path), request.decimalMark);
    try (ReadableWorkbook open = new ReadableWorkbook(path.toFile(), book.options)) {
      List<String> names = open.getSheets().map(Sheet::getName).toList();
      String wanted = request.sheet;
      var chosen =
          names.stream()
              .filter(n -> wanted == null || n.trim().equalsIgnoreCase(wanted.trim()))
              .toList();
      if (chosen.isEmpty() && wanted != null) {
        throw Messages.refusal(
            "%s has no sheet %s. Give withSheet one of %s.",
            path, quoted(wanted), Messages.list(names));
      }
      return chosen.stream().map(book::sheet).toList();
    } catch (IOException | ExcelReaderException e) {
      throw damaged(path, e);
    }
  }

  /** Counts the unpacked bytes, as an archive may lie about them. */
  private static ReadingOptions inspect(Path path) {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      long room = TextFile.MOST_BYTES;
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            Checks.notInterrupted();
            room -= count;
            if (room < 0 || entry.getSize() > TextFile.MOST_BYTES) {
              throw TextFile.tooLarge(path, "2 GB when unpacked");
            }
          }
        }
      }
      return new ReadingOptions(
          zip.stream().anyMatch(e -> e.getName().endsWith("styles.xml")), true);
    } catch (IOException e) {
      throw damaged(path, e);
    }
  }

  private RowSource sheet(String name) {
    return new RowSource(path + ", sheet " + quoted(name), name, '\0', 0, to -> scan(name, to));
  }

  private void scan(String sheet, Predicate<FileRow> visitor) {
    try (ReadableWorkbook book = new ReadableWorkbook(path.toFile(), options);
        var stream = book.findSheet(sheet).orElseThrow().openStream()) {
      Iterator<Row> rows = stream.iterator();
      for (FileRow row = next(rows, 0); row != null; row = next(rows, row.line)) {
        TextFile.checkLimits(path, "row", row.line, row.text.length());
        if (!row.isEmpty() && !visitor.test(row)) {
          return;
        }
      }
    } catch (IOException e) {
      throw damaged(path, e);
    }
  }

  private FileRow next(Iterator<Row> rows, int previous) {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      Row row = rows.next();
      List<String> cells = new ArrayList<>(row.stream().map(this::text).toList());
      String text = String.join("\t", cells);
      boolean comment = text.startsWith("#") && FileRow.COMMENT.matcher(cells.get(0)).lookingAt();
      if (comment) {
        cells.set(0, FileRow.COMMENT.matcher(cells.get(0)).replaceFirst("").trim());
      }
      return new FileRow(
          Math.max(previous + 1, row.getRowNum()), text, comment, false, () -> cells);
    } catch (RuntimeException e) {
      // The library has many ways to fail on broken XML.
      throw damaged(path, e);
    }
  }

  private String text(Cell cell) {
    if (cell == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      // A formula without a result was never worked out, unless it can give "".
      boolean open = cell.getValue() == null && cell.getFormula() != null;
      return open && !cell.getFormula().contains("\"\"")
          ? "#UNCALCULATED!"
          : CellText.BLANK.trimFrom(cell.getText());
    }
    String format = Objects.toString(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT);
    String shown = LITERAL.matcher(format).replaceAll("");
    // The formats 27 to 36 and 50 to 58 are East Asian dates, which a file does not spell out.
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    boolean date = DATE.matcher(shown).find() || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    if (number.signum() < 0 || !(date || CLOCK.matcher(shown).find())) {
      return CellText.exact(cell.getRawValue().trim(), decimalMark);
    } else if (!date && number.doubleValue() < LONGEST_DAYS) {
      Duration t = Duration.ofMillis(Math.round(number.doubleValue() * 86_400_000));
      return t.toHours() + PAST_THE_HOUR.format(LocalTime.MIN.plus(t));
    }
    String stamp = cell.asDate().toString();
    return shown.contains("h") ? stamp : stamp.replaceFirst("T00:00$", "");
  }

  private static IllegalArgumentException damaged(Path path, Exception cause) {
    String problem = path + " is a zip archive, but no xlsx spreadsheet that can be read";
    return new IllegalArgumentException(
        problem + " (" + cause.getMessage() + "). Save or unpack the data as CSV.", cause);
  }
}
