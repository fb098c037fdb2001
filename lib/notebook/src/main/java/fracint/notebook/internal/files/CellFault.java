package fracint.notebook.internal.files;

/** What is wrong with a cell, and the remedy. Whoever catches it adds where the cell is. */
final class CellFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  CellFault(String cell, String problemAndRemedy, Object... parts) {
    super(Messages.quoted(CellText.shown(cell)) + " " + problemAndRemedy.formatted(parts));
  }

  static CellFault isNot(String cell, String expected) {
    String remedy =
        "Correct it; or empty it and use Samples.reader().droppingIncompleteRows(); or, if it is"
            + " outside the data, bound them with fromLine(n) and toLine(n).";
    return new CellFault(cell, "is not %s. %s", expected, remedy);
  }
}
