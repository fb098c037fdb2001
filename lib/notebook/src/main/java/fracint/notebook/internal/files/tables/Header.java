package fracint.notebook.internal.files.tables;

import com.google.common.collect.Lists;
import fracint.notebook.internal.files.cells.Sought;
import fracint.notebook.internal.files.request.Request;
import fracint.notebook.internal.files.rows.FileRow;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows that head a table. Any others between them and the data are passed over.
 *
 * @param row the row of names, or null
 * @param given its names, "" where it gives none
 * @param units the row of units, or null
 */
public record Header(FileRow row, List<String> given, FileRow units) {
  /** Words that mark a comment as a sentence, which spaces would otherwise split into names. */
  private static final Pattern PROSE = Pattern.compile("(?i) (of|the|and|for|from|with|is|are) ");

  /** Each rule in turn looks upwards from the data. */
  static Header find(List<FileRow> above, RowShape shape, Request request) {
    List<FileRow> upwards = Lists.reverse(above);
    var words = upwards.stream().filter(row -> !row.comment && shape.mayBeHeader(row));
    var comments = upwards.stream().takeWhile(row -> row.comment || shape.isUnits(row));
    return withWantedNames(upwards, shape, request)
        .or(() -> likeliest(words, shape))
        .or(() -> likeliest(namesAmong(comments.toList(), shape), shape))
        .map(row -> new Header(row, shape.names(row), units(row, above, shape)))
        .orElseGet(() -> partial(upwards, shape, request));
  }

  /**
   * Between spaces, any sentence of the right length looks like names. So a comment counts only if
   * it names a time, or no other words stand between it and the data.
   */
  private static Stream<FileRow> namesAmong(List<FileRow> comments, RowShape shape) {
    Predicate<FileRow> fits =
        row -> shape.isNamedBy(row) || row.text.chars().noneMatch(Character::isLetter);
    long nearest = comments.stream().takeWhile(fits.or(shape::isUnits)).count();
    return IntStream.range(0, comments.size())
        .filter(
            i -> shape.separator() != ' ' || i < nearest || shape.hasTimeNameIn(comments.get(i)))
        .mapToObj(comments::get)
        .filter(
            row ->
                shape.separator() != ' '
                    || shape.hasTimeNameIn(row)
                    || !PROSE.matcher(row.text).find())
        .filter(shape::isNamedBy);
  }

  /** The nearest such row; a comment only for want of another. */
  private static Optional<FileRow> withWantedNames(
      List<FileRow> upwards, RowShape shape, Request request) {
    return upwards.stream()
        .filter(row -> shape.isNamedBy(row) || (!row.comment && shape.separator() != ' '))
        .filter(row -> Sought.areIn(request, shape.names(row)))
        .min(Comparator.comparing(row -> row.comment));
  }

  /** The nearest row that is not the units of another, unless a row on top of it names a time. */
  private static Optional<FileRow> likeliest(Stream<FileRow> upwards, RowShape shape) {
    List<FileRow> all = upwards.toList();
    List<FileRow> rows =
        all.size() == 1 ? all : all.stream().filter(r -> !shape.isHalfEmpty(r)).toList();
    int nearest = rows.size() > 1 && areUnitsAndNames(rows.get(0), rows.get(1), shape) ? 1 : 0;
    return IntStream.range(nearest, rows.size())
        .takeWhile(i -> i == nearest || rows.get(i).touches(rows.get(i - 1)))
        .mapToObj(rows::get)
        .filter(row -> shape.hasTimeNameIn(row) && shape.isNamedBy(row))
        .findFirst()
        .or(() -> rows.stream().skip(nearest).findFirst().filter(shape::isNamedBy));
  }

  /** Names such as "x,V" look like units too, but seldom stand straight below other names. */
  private static boolean areUnitsAndNames(FileRow lower, FileRow upper, RowShape shape) {
    boolean units = shape.isUnits(lower) && (lower.startsWithUnit() || lower.touches(upper));
    return units && !shape.hasTimeNameIn(lower) && shape.isNamedBy(upper);
  }

  /** Too few names may mean split numbers, which are then refused, unless the lines are given. */
  private static Header partial(List<FileRow> upwards, RowShape shape, Request request) {
    var nearest = upwards.stream().filter(row -> !row.comment).findFirst();
    FileRow row = nearest.filter(shape::mayBeHeader).filter(shape::isPartlyNamedBy).orElse(null);
    boolean counts = row != null && (request.firstLine == 0 || shape.isNamedBy(row));
    return new Header(row, counts ? shape.names(row) : List.of(), null);
  }

  /** The first row of units below the names; failing that, the first row of words. */
  private static FileRow units(FileRow names, List<FileRow> above, RowShape shape) {
    List<FileRow> below = above.subList(above.indexOf(names) + 1, above.size());
    // Indented units that start with "#", for a count, only look like a comment.
    Predicate<FileRow> plain = r -> !r.comment || (!names.comment && r.text.startsWith("\t"));
    Predicate<FileRow> words =
        r -> !r.comment && r.filled().length() > 1 && shape.countData(r) == 0;
    var units = below.stream().filter(plain.and(shape::isUnits));
    return Stream.concat(units, below.stream().filter(words)).findFirst().orElse(null);
  }

  /** Whether there is a header, and all of it stands above this row. */
  boolean isAbove(FileRow other) {
    return row != null && (units == null ? row : units).line < other.line;
  }
}
