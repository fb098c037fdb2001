package fracint.notebook.internal.files;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Rows of words, and the rows with numbers below them. Settings may stand at either end of those.
 *
 * @param omitted how many rows are left out of the middle of the numbers
 * @param nextLine the line of the words that follow
 */
record Block(List<FileRow> words, List<FileRow> numbers, int omitted, int nextLine) {
  Stream<FileRow> rows() {
    return Stream.concat(words.stream(), numbers.stream());
  }

  /** The rows of data from the first line that is asked for, with their header. */
  Optional<FileTable> table(RowSource source, Request request) {
    List<FileRow> all = numbers.stream().filter(row -> !row.comment()).toList();
    List<FileRow> asked = all.stream().filter(row -> row.line() >= request.firstLine).toList();
    List<FileRow> body = asked.isEmpty() ? all : asked;
    RowShape shape = RowShape.usual(body, source.separator());
    int start = start(body, shape, request);
    if (start == body.size() || shape.data().isEmpty()) {
      return Optional.empty();
    }
    int line = body.get(start).line();
    Header header = Header.find(rows().filter(row -> row.line() < line).toList(), shape, request);
    int end = end(body, shape, request.timeAmong(header.given(), shape.key()));
    // Below a header, whatever holds a number is data.
    List<FileRow> data =
        body.subList(0, Math.max(start + 1, end)).stream()
            .dropWhile(row -> row.line() < line && !(header.isAbove(row) && shape.count(row) > 0))
            .toList();
    List<FileRow> sample = data.stream().limit(3).toList();
    int last = Iterables.getLast(data).line();
    return Optional.of(new FileTable(source, header, shape, sample, last, data.size() + omitted));
  }

  /** Goes up from a usual row. A row in doubt counts as data, to be refused and not skipped. */
  private static int start(List<FileRow> body, RowShape shape, Request request) {
    int time = request.timeAmong(List.of(), shape.key());
    int usual = body.indexOf(shape.row());
    for (int i = usual; i >= 0; i--) {
      FileRow row = body.get(i);
      boolean data =
          i == usual || shape.admits(row, time) || shape.nearlyAdmits(row, body.get(i + 1));
      if (!data || shape.hasTimeIn(row) || request.areNamedIn(shape.names(row))) {
        return i + 1;
      }
    }
    return 0;
  }

  /** Goes up from the bottom. Settings end a table, but one row alone may be a broken one. */
  private int end(List<FileRow> body, RowShape shape, int time) {
    int end = body.size();
    while (end > 1 && !shape.admits(body.get(end - 1), time)) {
      end--;
    }
    boolean alone = end == body.size() - 1 && body.get(end).line() + 1 < nextLine;
    boolean unseen = omitted > 0 && end <= body.size() / 2;
    return unseen || (alone && shape.nearlyAdmits(body.get(end), body.get(end - 1)))
        ? body.size()
        : end;
  }
}
