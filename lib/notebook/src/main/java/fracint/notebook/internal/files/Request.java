package fracint.notebook.internal.files;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a user asks for; null or 0 leaves a choice to the file. Only a fresh copy is changed. */
public final class Request implements Cloneable {
  /** Whether the user gave the two columns. */
  public boolean chosen;

  public String time = "column 1";
  public String value = "column 2";
  public Character separator;
  public Character decimalMark;
  public String sheet;
  public int table;
  public int firstLine;
  public int lastLine = Integer.MAX_VALUE;
  public boolean dropIncomplete;
  public Boolean dayFirst;
  public ZoneId zone;
  public ChronoUnit unit;
  public boolean elapsed;
  public BigDecimal start;
  public BigDecimal step;

  /** A copy with this change. */
  public Request with(Consumer<Request> change) {
    try {
      Request copy = (Request) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** The columns that are sought by name, and not by place. With a step, no time is sought. */
  List<String> names() {
    var columns = step == null ? Stream.of(time, value) : Stream.of(value);
    return columns.filter(column -> ColumnNames.place(column) < 0).toList();
  }

  /** Whether names are sought, and the row has them all. */
  boolean areNamedIn(List<String> row) {
    List<String> names = names();
    return !names.isEmpty() && names.stream().noneMatch(n -> ColumnNames.find(n, row).isEmpty());
  }

  /** The index of the times as far as a header tells it, or else at least this one. */
  int timeAmong(List<String> header, int least) {
    List<Integer> found = ColumnNames.find(time, header);
    return found.isEmpty() ? Math.max(ColumnNames.place(time), least) : found.get(0);
  }
}
