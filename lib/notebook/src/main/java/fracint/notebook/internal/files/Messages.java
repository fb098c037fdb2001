package fracint.notebook.internal.files;

import java.util.List;

/** The pieces of a refusal. */
public final class Messages {
  static final String BOUNDS = "Samples.reader().fromLine(n).toLine(m)";
  static final String STEP = "Samples.reader().withStep(start, step)";
  static final String NO_TIMES = " If the file has no times, use " + STEP + ".";
  static final String ZONE =
      "Samples.reader().withZone(ZoneId.of(\"Europe/Berlin\")) with the clock's own zone";

  private Messages() {}

  /** A user's text as a message shows it: in quotes, short, and without control characters. */
  public static String quoted(String text) {
    String shown = text.length() > 60 ? text.substring(0, 60) + "…" : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** The first of the names, in quotes. */
  public static String list(List<String> names) {
    String first = String.join(", ", names.stream().limit(30).map(Messages::quoted).toList());
    return names.size() > 30 ? first + ", …" : first;
  }

  static IllegalArgumentException refusal(String format, Object... parts) {
    return new IllegalArgumentException(format.formatted(parts));
  }
}
