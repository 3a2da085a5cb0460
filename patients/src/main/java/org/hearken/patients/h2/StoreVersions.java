package org.hearken.patients.h2;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.SingleFileStore;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * Two cases in which H2 would silently open an earlier state of its file than the last one saved.
 *
 * @param password null for a plain file
 */
@ApiStatus.Internal
public record StoreVersions(Path file, @Nullable String password) {
  private static final Map<String, Object> SCAN = Map.of("recoveryMode", 1);

  /**
   * H2 takes a file that has lost its end for one left by a crash. After a clean close, the header
   * says which state it should have found.
   */
  public boolean cutShort() {
    return read(
        store ->
            clean(store)
                && store.getCurrentVersion()
                    < DataUtils.readHexLong(store.getStoreHeader(), "version", 0));
  }

  /**
   * Once H2 2.5.252 reuses space in the file, its header can point to a chunk from which the later
   * ones cannot be reached, and after a crash those commits would be dropped although they were
   * synced. A scan of the whole file finds them, and closing it then writes a true header.
   */
  public void recoverLastCommits() {
    if (read(StoreVersions::clean)) {
      return;
    }
    if (open(SCAN, true, MVStore::getCurrentVersion) > read(MVStore::getCurrentVersion)) {
      open(SCAN, false, MVStore::getCurrentVersion);
    }
  }

  private static boolean clean(MVStore store) {
    return store.getStoreHeader().containsKey("clean");
  }

  private <T> T read(Function<MVStore, T> question) {
    return open(Map.of(), true, question);
  }

  private <T> T open(Map<String, Object> options, boolean readOnly, Function<MVStore, T> question) {
    // Opened here, because H2 keeps its lock on a file of its own that it fails to read.
    SingleFileStore bytes = new SingleFileStore(new HashMap<>(options));
    bytes.open(file.toString(), readOnly, password == null ? null : password.toCharArray());
    MVStore.Builder builder = new MVStore.Builder().autoCommitDisabled();
    try (MVStore store = (readOnly ? builder.readOnly() : builder).fileStore(bytes).open()) {
      return question.apply(store);
    } finally {
      bytes.close();
    }
  }
}
