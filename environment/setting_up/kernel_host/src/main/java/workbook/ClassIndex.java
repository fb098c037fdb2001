package workbook;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * JShell indexes every class of the JDK and the class path when it starts, which takes half a
 * second. Only the completion of package names reads the index, so here it waits for the first Tab.
 */
final class ClassIndex {
  private final CompletableFuture<Void> wanted = new CompletableFuture<>();
  private final Executor indexer;

  private ClassIndex(Executor indexer) {
    this.indexer = indexer;
  }

  /** Occupies JShell's one indexing thread. Call this before there is a JShell. */
  static ClassIndex postponed() {
    try {
      Field indexer =
          Class.forName("jdk.jshell.SourceCodeAnalysisImpl").getDeclaredField("INDEXER");
      indexer.setAccessible(true);
      ClassIndex index = new ClassIndex((Executor) indexer.get(null));
      index.indexer.execute(index.wanted::join);
      return index;
    } catch (ReflectiveOperationException | InaccessibleObjectException | ClassCastException e) {
      // Another JShell: it indexes at once, which costs only time.
      return new ClassIndex(Runnable::run);
    }
  }

  /** Returns when the index is complete. */
  void build() {
    if (wanted.complete(null)) {
      CompletableFuture.runAsync(() -> {}, indexer).join();
    }
  }
}
