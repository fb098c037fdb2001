package fracint.notebook.internal.files.samples;

import static fracint.notebook.internal.files.cells.RoughTime.DAY;

import fracint.notebook.internal.files.cells.ColumnNames;
import fracint.notebook.internal.files.cells.RoughTime;
import fracint.notebook.internal.files.cells.Timestamps;
import fracint.notebook.internal.files.columns.Selection;
import fracint.notebook.internal.files.request.Messages;
import fracint.notebook.internal.files.request.Refusal;
import fracint.notebook.internal.files.request.Remedy;
import fracint.notebook.internal.files.rows.FileRow;
import fracint.notebook.internal.files.tables.FileTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Holds a step that the user gave against the file's own times. These may be rounded, may jitter by
 * half a step, and may be in another unit; but they must be even, and span what the step makes.
 */
final class StepEvidence {
  /** By how much a logger's clock may run fast or slow. */
  private static final double DRIFT = 0.02;

  /** The ratios between the usual units of time, up to a mean month and year in seconds. */
  private static final double[] UNIT_RATIOS = {
    1e3, 1e6, 1e9, 60, 3600, DAY, 24, 1440, 7 * DAY, 30.44 * DAY, 365.25 * DAY, 12
  };

  private final Selection chosen;

  /** The columns that may hold times; one of dates counts twice, as the day or month is first. */
  private final List<Witness> witnesses = new ArrayList<>();

  StepEvidence(Selection chosen) {
    this.chosen = chosen;
    if (chosen.time >= 0) {
      return;
    }
    FileTable table = chosen.table;
    String asked = chosen.request.time;
    List<Integer> named = new ArrayList<>(ColumnNames.find(asked, table.names()));
    named.addAll(ColumnNames.find(asked, table.headings()));
    named.removeIf(column -> !chosen.request.chosen || column == chosen.value);
    var timed = IntStream.range(0, table.names().size()).filter(this::mayHoldTimes).boxed();
    for (int column : named.isEmpty() ? timed.toList() : named) {
      if (column != chosen.value) {
        witnesses.add(new Witness(column, true, !named.isEmpty()));
        if (Timestamps.resembles(table.sample().get(0).field(column))) {
          witnesses.add(new Witness(column, false, !named.isEmpty()));
        }
      }
    }
  }

  /** Without a header, the first column is taken for the times that the step replaces. */
  private boolean mayHoldTimes(int column) {
    return chosen.table.holdsTimes(column) || (column == 0 && chosen.table.header().row() == null);
  }

  /** Looks at a row, which has this index among the rows that take a step. */
  void see(FileRow row, int index) {
    for (Witness witness : witnesses) {
      witness.see(row, index);
    }
  }

  /** Refuses the step if the file has times, and none of its columns of times agrees with it. */
  void judge() {
    List<Witness> heard = witnesses.stream().filter(Witness::speaks).toList();
    // Days alone say little of a step, and must not overrule the time of day beside them.
    List<Witness> finer = heard.stream().filter(witness -> !witness.first.isDate()).toList();
    heard = finer.isEmpty() ? heard : finer;
    if (heard.isEmpty() || heard.stream().anyMatch(Witness::agrees)) {
      return;
    }
    Witness witness = heard.get(0);
    String problem =
        "%s: withStep contradicts the file's own times in column %s (%s). They go from %s to %s in %s"
            + " steps%s. Correct the step, or leave it out.";
    Remedy without = new Remedy("Without withStep those times are read", r -> r.step = null);
    throw Refusal.of(
            problem,
            chosen.table.source().label(),
            witness.column + 1,
            Messages.quoted(chosen.table.name(witness.column)),
            Messages.quoted(witness.firstCell),
            Messages.quoted(witness.lastCell),
            witness.lastIndex - witness.firstIndex,
            witness.isEven() ? "" : ", which are uneven")
        .orElse(List.of(without));
  }

  private final class Witness {
    private final int column;
    private final boolean dayFirst;
    private final boolean named;
    private RoughTime first;
    private RoughTime last;
    private String firstCell;
    private String lastCell;
    private int firstIndex;
    private int lastIndex;
    private double span;
    private boolean falls;

    /** The longest that some step must be, and the shortest, after allowing for rounding. */
    private double longest = Double.NEGATIVE_INFINITY;

    private double shortest = Double.POSITIVE_INFINITY;

    Witness(int column, boolean dayFirst, boolean named) {
      this.column = column;
      this.dayFirst = dayFirst;
      this.named = named;
    }

    void see(FileRow row, int index) {
      RoughTime time = RoughTime.of(row.field(column), dayFirst);
      if (time == null) {
        return;
      }
      if (first == null) {
        first = time;
        firstCell = row.field(column);
        firstIndex = index;
      } else {
        double gap = time.value() - last.value();
        // A time of day starts again at midnight.
        gap += time.isClock() && gap < -DAY / 2 ? DAY : 0;
        double rounding = (time.resolution() + last.resolution()) / 2;
        longest = Math.max(longest, (gap - rounding) / (index - lastIndex));
        shortest = Math.min(shortest, (gap + rounding) / (index - lastIndex));
        falls |= gap < 0;
        span += gap;
      }
      last = time;
      lastCell = row.field(column);
      lastIndex = index;
    }

    /**
     * A column that stands still says nothing; one that falls is a time only if it is asked for.
     */
    boolean speaks() {
      return falls ? named : span > 0;
    }

    boolean isEven() {
      double mean = span / (lastIndex - firstIndex);
      return !falls && longest < 1.5 * mean && shortest > 0.5 * mean;
    }

    boolean agrees() {
      if (!isEven()) {
        return false;
      } else if (chosen.request.anyStep
          || spans(1)
          || !(named || chosen.table.holdsTimes(column))) {
        return true;
      }
      boolean seconds = first.isStamp() || chosen.table.heading(column).matches(".*\\Ws(ec)?\\W?");
      boolean counts = !seconds && span == lastIndex - firstIndex && first.resolution() == 1;
      // Under the column's own name, other times than its seconds would be mislabelled.
      boolean converts = first.isDate() || !(named && seconds);
      if (converts && DoubleStream.of(UNIT_RATIOS).anyMatch(k -> spans(k) || spans(1 / k))) {
        chosen.note("The step is taken to be in another unit than column %s.", column + 1);
        return true;
      }
      return counts;
    }

    private boolean spans(double unit) {
      double made = chosen.request.step.doubleValue() * unit * (lastIndex - firstIndex);
      double rounding = (first.resolution() + last.resolution()) / 2;
      // Another unit is only a guess, so it must fit with no allowance for jitter.
      double jitter = unit != 1 ? 0 : made / (lastIndex - firstIndex) / 2;
      return Math.abs(made - span) <= rounding + jitter + DRIFT * span;
    }
  }
}
