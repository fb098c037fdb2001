package fracint.notebook.internal.files.cells;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.Objects;

/**
 * A cell read as a time without regard to its column, and the size of its last digit. Both are in
 * seconds for a date or a time of day.
 */
public record RoughTime(double value, double resolution, boolean isStamp, boolean isClock) {
  /** In seconds. */
  public static final double DAY = 86_400;

  /** Null if the cell is no time. */
  public static RoughTime of(String cell, boolean dayFirst) {
    String numeral = CellText.numeral(cell, cell.indexOf(',') < 0 ? '.' : ',');
    try {
      if (numeral != null && !Timestamps.isCompact(cell)) {
        BigDecimal number = new BigDecimal(numeral);
        return new RoughTime(number.doubleValue(), number.ulp().doubleValue(), false, false);
      } else if (Timestamps.isClock(cell)) {
        var clock = Timestamps.parseClock(cell);
        return new RoughTime(clock.getSeconds() + clock.getNano() / 1e9, digit(cell), true, true);
      } else if (numeral == null && !Timestamps.resembles(cell)) {
        return null;
      }
      var stamp = Timestamps.parse(cell, false, () -> dayFirst);
      var time =
          stamp.local().toInstant(Objects.requireNonNullElse(stamp.offset(), ZoneOffset.UTC));
      double resolution = stamp.hasClock() ? digit(cell) : DAY;
      return new RoughTime(time.getEpochSecond() + time.getNano() / 1e9, resolution, true, false);
    } catch (CellFault | NumberFormatException unreadable) {
      return null;
    }
  }

  /** Whether it is a day, with no time of day. */
  public boolean isDate() {
    return isStamp && resolution == DAY;
  }

  /** Spreadsheets pad a time with zeros, so those at the end of a fraction do not count. */
  private static double digit(String cell) {
    String seconds = cell.replaceFirst("^[^:]*:\\d\\d(:\\d+([.,]\\d*[1-9])?)?.*", "$1");
    int point = Math.max(seconds.indexOf('.'), seconds.indexOf(','));
    return seconds.isEmpty() ? 60 : point < 0 ? 1 : Math.pow(10, point + 1 - seconds.length());
  }
}
