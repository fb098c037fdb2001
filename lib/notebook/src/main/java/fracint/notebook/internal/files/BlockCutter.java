package fracint.notebook.internal.files;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Cuts rows into blocks: a new one starts wherever words follow numbers. */
final class BlockCutter {
  private static final int KEPT_CHARS = 500_000;

  private final RowSource source;
  private final Request request;
  private final Consumer<Block> receiver;
  private final List<FileRow> words = new ArrayList<>();
  private final List<FileRow> numbers = new ArrayList<>();

  /** How many rows are kept at each end of a long block. Those between are only counted. */
  private int kept = 1000;

  private int omitted;

  BlockCutter(RowSource source, Request request, Consumer<Block> receiver) {
    this.source = source;
    this.request = request;
    this.receiver = receiver;
  }

  void cut() {
    source.scan(row -> row.line() <= request.lastLine && take(row));
    endBlock(Integer.MAX_VALUE);
  }

  private boolean take(FileRow row) {
    kept = Math.min(kept, 10 + KEPT_CHARS / (1 + row.text().length()));
    if (isWords(row)) {
      // A row such as "range,10,10" may stand between the names and the units.
      if (numbers.size() == 1
          && numbers.get(0).startsWithWord()
          && row.width() > 1
          && row.startsWithUnit()) {
        words.add(numbers.remove(0));
      }
      endBlock(row.line());
      words.add(row);
      words.subList(0, Math.max(0, words.size() - kept)).clear();
    } else if (!isLong() || (!row.comment() && row.line() >= request.firstLine)) {
      numbers.add(row);
    }
    if (numbers.size() > 3 * kept) {
      omitted += numbers.size() - 2 * kept;
      numbers.subList(kept, numbers.size() - kept).clear();
    }
    return true;
  }

  private boolean isLong() {
    return numbers.size() > kept / 2;
  }

  private boolean isWords(FileRow row) {
    if (numbers.isEmpty() && (row.comment() || CellText.areUnits(row.fields()))) {
      return true;
    } else if (row.comment()) {
      return isHeader(row);
    }
    // Once a table with labels is long, a glance at each further row must do.
    boolean labelled = isLong() && !Iterables.getLast(numbers).hasDigitsAt(0);
    if (labelled && row.hasDigitsAt(row.text().indexOf(source.separator()) + 1)) {
      return false;
    }
    return row.startsWithWord() && (!row.hasData() || (!labelled && isHeader(row)));
  }

  /** Whether a comment, or a row with numbers, shows itself a header. "T" may be a label. */
  private boolean isHeader(FileRow row) {
    return request.areNamedIn(row.fields())
        || (row.namesTime(0) && !row.lead().equals("T"))
        || (row.width() > 1 && words.stream().anyMatch(row::startsLike));
  }

  private void endBlock(int nextLine) {
    if (!numbers.isEmpty()) {
      receiver.accept(new Block(List.copyOf(words), List.copyOf(numbers), omitted, nextLine));
      words.clear();
      numbers.clear();
      omitted = 0;
    }
  }
}
