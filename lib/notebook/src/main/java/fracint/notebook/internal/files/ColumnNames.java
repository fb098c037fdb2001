package fracint.notebook.internal.files;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the name of a column says, and which names are the same. */
public final class ColumnNames {
  /** The name of a time, which marks a row as a header. */
  static final Pattern TIME =
      Pattern.compile("(?i)(t|(date ?)?time(stamp)?|date|datum|year|zeit|temps)([\\W_].*)?");

  /** Part of a name or unit that shows a column to hold times. A capital T may be a temperature. */
  static final Pattern TIME_SIGN =
      Pattern.compile(
          "^t\\b|[(\\[](m?s|sec|min|h)[)\\]]|(?i)(?<!\\p{L})(time|date|datum|zeit|elapsed|seconds|year)");

  /** Part of a name or unit that allows a column to hold times. */
  static final Pattern TIME_HINT =
      Pattern.compile(
          "(?i)time|zeit|temps|dat[eu]|elapsed|year|month|week|day|hour|min|sec|(?<!\\p{L})([mnuµ]?s|[thd])(?!\\p{L})");

  /** A unit at the end of a name. */
  private static final Pattern BRACKETS = Pattern.compile(" ?[(\\[]([^(\\[]*)[)\\]]$");

  private static final Pattern PLACE = Pattern.compile("(?i)column ([1-9]\\d{0,5})");
  private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Z}\\p{Cs}\ufeff\u200b]+");

  private ColumnNames() {}

  /** The name with each run of blanks as one space. */
  public static String clean(String name) {
    return BLANKS.matcher(name).replaceAll(" ").trim();
  }

  /** The unit in brackets at the end of a name, or "". */
  static String unitIn(String name) {
    var brackets = BRACKETS.matcher(name);
    return brackets.find() ? brackets.group(1) : "";
  }

  /** The index that a name such as "column 3" stands for, or −1. */
  static int place(String name) {
    var place = PLACE.matcher(name);
    return place.matches() ? Integer.parseInt(place.group(1)) - 1 : -1;
  }

  /** Where the name stands. Goes from strict to lenient, so that "T" and "t" can differ. */
  static List<Integer> find(String wanted, List<String> names) {
    for (var spelling : List.<UnaryOperator<String>>of(name -> name, ColumnNames::fold)) {
      for (var form : List.<UnaryOperator<String>>of(name -> name, ColumnNames::withoutUnit)) {
        List<String> spelt = names.stream().map(form).map(spelling).toList();
        String key = spelling.apply(wanted);
        if (spelt.contains(key)) {
          return IntStream.range(0, spelt.size())
              .filter(c -> spelt.get(c).equals(key))
              .boxed()
              .toList();
        }
      }
    }
    return List.of();
  }

  private static String withoutUnit(String name) {
    return BRACKETS.matcher(name).replaceFirst("");
  }

  private static String fold(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return plain.toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
