package workbook;

import java.nio.file.Files;
import java.nio.file.Path;

/** Runs one cell and exits, so that the JVM can archive the classes that a kernel loads. */
public final class Rehearsal {
  /** Stands in for a connection file: a rehearsal binds no socket. */
  private static final String NO_CONNECTION = "{\"key\": \"\"}";

  private Rehearsal() {}

  /** The one argument names the file that holds the cell. */
  public static void main(String[] arguments) throws Exception {
    // The kernel's threads would keep the JVM alive after a failure.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              failure.printStackTrace();
              Runtime.getRuntime().halt(1);
            });
    Kernel.start(NO_CONNECTION).evalRaw(Files.readString(Path.of(arguments[0])));
    System.exit(0);
  }
}
