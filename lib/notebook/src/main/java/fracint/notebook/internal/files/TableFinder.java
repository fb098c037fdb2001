package fracint.notebook.internal.files;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes tables of a file's blocks: joins what a remark has cut, and leaves out settings. */
final class TableFinder {
  private final Request request;
  private final List<FileTable> found = new ArrayList<>();

  /** The index of the table that numbers without a header may belong to, or −1. */
  private int open;

  TableFinder(Request request) {
    this.request = request;
  }

  /**
   * The blocks that are most like tables, or have the header of one. Any others with the wanted
   * names come last, so that a table's number does not depend on what is asked for.
   */
  List<FileTable> find(List<RowSource> sources) {
    for (RowSource source : sources) {
      open = -1;
      Consumer<Block> taker = block -> block.table(source, request).ifPresent(t -> add(t, block));
      new BlockCutter(source, request, taker).cut();
    }
    found.removeIf(table -> table.last() < request.firstLine);
    int best = found.stream().mapToInt(TableFinder::rank).max().orElse(0);
    Set<List<String>> headers =
        found.stream().filter(t -> rank(t) == best).map(t -> t.header().given()).collect(toSet());
    headers.remove(List.of());
    Predicate<FileTable> likely = t -> rank(t) == best || headers.contains(t.header().given());
    Predicate<FileTable> named = likely.negate().and(t -> request.areNamedIn(t.header().given()));
    return Stream.concat(found.stream().filter(likely), found.stream().filter(named)).toList();
  }

  /** Tables have two columns of data and several rows; titles and settings mostly have not. */
  private static int rank(FileTable table) {
    return (table.shape().row().hasTwoData() ? 3 : 0)
        + (table.size() > 1 ? 2 : 0)
        + (!table.mayBeSettings() ? 3 : table.header().row() != null ? 1 : 0);
  }

  private void add(FileTable next, Block block) {
    FileTable before = open < 0 ? null : found.get(open);
    if (before != null && !hasOwnHeader(block, next, before) && haveSameColumns(before, next)) {
      found.set(open, before.continuedBy(next, request.firstLine));
      return;
    } else if (before == null || before.mayBeSettings() || !next.mayBeSettings()) {
      open = found.size();
    }
    found.add(next);
  }

  /** A comment, or one line squeezed between rows of data, needs telling names to be a header. */
  private boolean hasOwnHeader(Block block, FileTable next, FileTable before) {
    FileRow own = next.header().row();
    FileRow earlier = before.header().row();
    boolean squeezed = before.last() >= request.firstLine && before.last() + 2 == next.first();
    return (own != null && !own.comment() && (!squeezed || next.namesTime()))
        || request.areNamedIn(next.header().given())
        || (earlier != null && block.rows().anyMatch(earlier::startsLike));
  }

  private boolean haveSameColumns(FileTable before, FileTable next) {
    RowShape shape = next.shape();
    boolean fits =
        before.header().row() != null
            ? shape.isNamedBy(before.header().row())
            : before.last() >= request.firstLine && before.shape().width() == shape.width();
    boolean title = shape.row().hasTwoData() && !before.shape().row().hasTwoData();
    return fits && before.shape().key() == shape.key() && (!title || before.namesTime());
  }
}
