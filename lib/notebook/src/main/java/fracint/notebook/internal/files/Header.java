package fracint.notebook.internal.files;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The rows that head a table. Any others between them and the data are passed over.
 *
 * @param row the row of names, or null
 * @param given its names, "" where it gives none
 * @param units the row of units, or null
 */
record Header(FileRow row, List<String> given, FileRow units) {
  /** Each rule in turn looks upwards from the data, and at comments only after other rows. */
  static Header find(List<FileRow> above, RowShape shape, Request request) {
    List<FileRow> upwards = Lists.reverse(above);
    List<FileRow> plain = upwards.stream().filter(row -> !row.comment()).toList();
    var comments = upwards.stream().filter(row -> row.comment() && shape.isNamedBy(row));
    var nearComments = upwards.stream().takeWhile(row -> row.comment() || shape.isUnits(row));
    Predicate<FileRow> words = row -> !row.hasData() || shape.isUnits(row) || shape.hasTimeIn(row);
    FileRow names =
        Stream.concat(plain.stream(), comments)
            .filter(row -> shape.separator() != ' ' || shape.isNamedBy(row))
            .filter(row -> request.areNamedIn(shape.names(row)))
            .findFirst()
            .or(() -> likeliest(plain.stream().filter(words), shape))
            .or(() -> likeliest(nearComments.filter(shape::isNamedBy), shape))
            .orElse(null);
    if (names != null) {
      return new Header(names, shape.names(names), units(names, above, shape));
    }
    // Too few names may mean that numbers were split, which the rows will then show.
    names =
        plain.stream().limit(1).filter(words.and(shape::isPartlyNamedBy)).findAny().orElse(null);
    boolean passed = names == null || (request.firstLine > 0 && !shape.isNamedBy(names));
    return new Header(names, passed ? List.of() : shape.names(names), null);
  }

  /** The nearest row that is not the units of another, unless a row on top of it names a time. */
  private static Optional<FileRow> likeliest(Stream<FileRow> upwards, RowShape shape) {
    List<FileRow> rows = upwards.filter(row -> !shape.isHalfEmpty(row)).toList();
    int nearest = rows.size() > 1 && areUnitsAndNames(rows.get(0), rows.get(1), shape) ? 1 : 0;
    for (int i = nearest;
        i < rows.size() && (i == nearest || rows.get(i).touches(rows.get(i - 1)));
        i++) {
      if (shape.hasTimeIn(rows.get(i)) && shape.isNamedBy(rows.get(i))) {
        return Optional.of(rows.get(i));
      }
    }
    return rows.stream().skip(nearest).findFirst().filter(shape::isNamedBy);
  }

  /** Names such as "x,V" look like units too, but seldom stand straight below other names. */
  private static boolean areUnitsAndNames(FileRow lower, FileRow upper, RowShape shape) {
    boolean units = shape.isUnits(lower) && (lower.startsWithUnit() || lower.touches(upper));
    return units && !shape.hasTimeIn(lower) && shape.isNamedBy(upper);
  }

  /** The first row of units below the names; failing that, the first row of words. */
  private static FileRow units(FileRow names, List<FileRow> above, RowShape shape) {
    List<FileRow> below = above.subList(above.indexOf(names) + 1, above.size());
    // Indented units that start with "#", for a count, only look like a comment.
    Predicate<FileRow> plain = r -> !r.comment() || (!names.comment() && r.text().startsWith("\t"));
    Predicate<FileRow> words = r -> !r.comment() && r.filled().length() > 1 && shape.count(r) == 0;
    var units = below.stream().filter(plain.and(shape::isUnits));
    return Stream.concat(units, below.stream().filter(words)).findFirst().orElse(null);
  }

  /** Whether there is a header, and all of it stands above this row. */
  boolean isAbove(FileRow other) {
    return row != null && (units == null ? row : units).line() < other.line();
  }
}
