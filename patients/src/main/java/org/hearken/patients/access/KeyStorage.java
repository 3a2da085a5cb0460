package org.hearken.patients.access;

import java.util.function.UnaryOperator;

/** Where a key ring's contents are. */
interface KeyStorage {
  Keys read();

  /** Applies the change to the newest contents, with every other writer kept out meanwhile. */
  Keys change(UnaryOperator<Keys> change);

  /** A copy that is on no disk, such as a backup's. */
  final class InMemory implements KeyStorage {
    private Keys keys;

    InMemory(Keys keys) {
      this.keys = keys;
    }

    @Override
    public synchronized Keys read() {
      return keys;
    }

    @Override
    public synchronized Keys change(UnaryOperator<Keys> change) {
      keys = change.apply(keys);
      return keys;
    }
  }
}
