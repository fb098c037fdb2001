package fracint.notebook;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Known tables stand among titles, settings and comments. A name gives its own numbers or none. */
class WaysOfLayingOutTest {
  private static final SampleReader READER = Samples.reader().droppingIncompleteRows();

  @TempDir static Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("trials", 150));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void namesChooseTheirTable(int seed) throws IOException {
    Export export = new Export(seed, "Stress", "Torque", "Gap");
    for (int table = 0; table < 3; table++) {
      Samples read = READER.read(export.file, export.time, export.quantities[table]);
      assertArrayEquals(export.values(table, table, 0), read.values());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void tablesWithOneHeaderAreJoined(int seed) throws IOException {
    Export export = new Export(seed, "Stress", "Stress", "Stress");
    Samples read = READER.read(export.file, export.time, "Stress");
    assertArrayEquals(export.values(0, 2, 0), read.values());
    assertTrue(read.toString().contains("Joined 3 tables"), read.toString());
    Samples second = READER.withTable(2).read(export.file, export.time, "Stress");
    assertArrayEquals(export.values(1, 1, 0), second.values());
    assertEquals(3, Samples.describe(export.file).intColumn("table").max());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void linesNeverBorrowAnEarlierHeader(int seed) throws IOException {
    Export export = new Export(seed, "Stress", "Torque", "Gap");
    List<Row> rows = export.rows.stream().filter(row -> row.table == 1).toList();
    int from = rows.get(export.random.nextInt(rows.size() - 1)).line;
    SampleReader part = READER.fromLine(from).toLine(rows.get(rows.size() - 1).line);
    Samples read = part.read(export.file, export.time, "Torque");
    assertArrayEquals(export.values(1, 1, from), read.values());
    assertThrows(
        IllegalArgumentException.class, () -> part.read(export.file, export.time, "Stress"));
  }

  private record Row(int table, int line, double value) {}

  /** A file with a table for each quantity, all in one random style. */
  private static final class Export {
    final Random random;
    final String[] quantities;
    final String time;
    final Path file;
    final List<Row> rows = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    Export(int seed, String... quantities) throws IOException {
      random = new Random(seed * 0x9E3779B97F4A7C15L);
      this.quantities = quantities;
      time = any("t", "Time (s)", "Elapsed", "depth");
      String separator = any(",", ";", "\t", "  ");
      List<String> labels = any(List.of(""), List.of("A~", "run1~"), List.of("A~", "7~", "12~"));
      String labelled = labels.size() > 1 ? "id~" : "";
      String comment = any("", "", "", "# ");
      String units = any("", "s~Pa~1/s", "ms~1/Pa~1");
      long clock = any(0L, 1_700_000_000L);
      for (int table = 0; table < quantities.length; table++) {
        for (int count = random.nextInt(4); count > 0; count--) {
          lines.add(any("", "[step]", "Hold - 2", "mass~2.5", "Date~2024-01-31", "# ramp"));
        }
        lines.add(comment + labelled + time + "~" + quantities[table] + "~rate");
        if (!units.isEmpty()) {
          lines.add(comment + (labelled.isEmpty() ? "" : "-~") + units);
        }
        int size = random.nextInt(40) == 0 ? 3200 : 4 + random.nextInt(8);
        for (int row = 0; row < size; row++) {
          if (random.nextInt(12) == 0) {
            lines.add(any("", "# ramp"));
          }
          clock += 1 + random.nextInt(900);
          double value = row == 1 && random.nextBoolean() ? Double.NaN : random.nextGaussian();
          lines.add(labels.get(random.nextInt(labels.size())) + clock + "~" + value + "~0.25");
          rows.add(new Row(table, lines.size(), value));
        }
      }
      lines.addAll(List.of("", "mass~2.5", "Operator~Bob").subList(0, any(0, 3)));
      String text = String.join("\n", lines).replace("~", separator) + "\n";
      file = Files.writeString(folder.resolve("export.txt"), text);
    }

    double[] values(int firstTable, int lastTable, int from) {
      return rows.stream()
          .filter(row -> row.table >= firstTable && row.table <= lastTable && row.line >= from)
          .mapToDouble(Row::value)
          .filter(Double::isFinite)
          .toArray();
    }

    @SafeVarargs
    private <T> T any(T... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
