package fracint.notebook.internal.files;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A row of a file. It is split only on demand, since finding the tables needs few of the rows. */
final class FileRow {
  /** A spreadsheet's #N/A or ##### at the start of a line is a cell, and no comment. */
  static final Pattern COMMENT =
      Pattern.compile("(\\h*)(?!#(?:N/A|NV\\b|[A-Z/0]+[!?]|##+[,;\t]))(?:#+|%+|//|```)");

  /** Where it starts, counted from 1. */
  final int line;

  final String text;
  final boolean comment;
  final boolean openQuote;
  private final Supplier<List<String>> splitter;
  private List<String> fields;
  private BitSet data;

  FileRow(int line, String text, boolean comment, boolean openQuote, Supplier<List<String>> split) {
    this.line = line;
    this.text = text;
    this.comment = comment;
    this.openQuote = openQuote;
    splitter = split;
  }

  List<String> fields() {
    fields = fields == null ? splitter.get() : fields;
    return fields;
  }

  /** The field at this index, or "" past the end. */
  String field(int index) {
    return index < width() ? fields().get(index) : "";
  }

  int width() {
    return fields().size();
  }

  /** The columns whose cells pass the test. */
  BitSet where(Predicate<String> test) {
    BitSet columns = new BitSet();
    for (int c = 0; c < width(); c++) {
      columns.set(c, test.test(field(c)));
    }
    return columns;
  }

  BitSet filled() {
    return where(cell -> !cell.isEmpty());
  }

  BitSet data() {
    data = data == null ? where(CellText::isDatum) : data;
    return data;
  }

  boolean hasData() {
    return !data().isEmpty();
  }

  boolean hasTwoData() {
    return data().cardinality() > 1;
  }

  /** The first cell with anything in it, or "". */
  String lead() {
    return field(field(0).isEmpty() ? Math.max(0, filled().nextSetBit(0)) : 0);
  }

  boolean isEmpty() {
    return !openQuote
        && !hasDigitsAt(0)
        && (text.isEmpty() || !Character.isLetter(text.charAt(0)))
        && lead().isEmpty();
  }

  /** Whether it starts as a title, header or setting does. */
  boolean startsWithWord() {
    return !hasDigitsAt(0) && !CellText.standsForDatum(lead());
  }

  boolean isText() {
    return startsWithWord() && !hasData();
  }

  /** Whether it is a word and a number, as "gain,2" is. */
  boolean isSetting() {
    return startsWithWord() && !hasTwoData();
  }

  boolean startsWithUnit() {
    return CellText.areUnits(List.of(lead()));
  }

  boolean startsLike(FileRow other) {
    return width() > 1 && lead().equals(other.lead());
  }

  /** Whether the cell names a time, and is not a setting such as "Date,2024-01-31". */
  boolean namesTime(int column) {
    return ColumnNames.TIME.matcher(field(column)).matches()
        && filled().length() > 1
        && !Timestamps.resembles(field(column + 1));
  }

  boolean touches(FileRow other) {
    return Math.abs(line - other.line) == 1;
  }

  /** Whether a number starts at this place of the text. Spares most rows the splitting. */
  boolean hasDigitsAt(int start) {
    int at = start;
    while (at < text.length() && " \t\"-".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at + 1 < text.length()
        && Character.isDigit(text.charAt(at))
        && !Character.isLetter(text.charAt(at + 1));
  }
}
