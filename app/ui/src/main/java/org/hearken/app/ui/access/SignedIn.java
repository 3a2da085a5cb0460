package org.hearken.app.ui.access;

import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.hearken.app.ui.common.Background;
import org.hearken.patients.Records;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.AccessException;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.access.Operator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who is at the window of a clinic that has passwords. It changes at the lock screen. */
public final class SignedIn {
  private static final Logger LOG = LoggerFactory.getLogger(SignedIn.class);
  private static final int SHORTEST_LOCK_MINUTES = 1;

  final IntegerProperty lockMinutes = new SimpleIntegerProperty(SHORTEST_LOCK_MINUTES);

  private final Records records;
  private final ObjectProperty<Access> access;
  private volatile KeyRing lastSeen;

  /** Reads the key file, so call it off the FX thread. */
  public SignedIn(Records records, Access first) {
    this.records = records;
    this.access = new SimpleObjectProperty<>(first);
    this.lastSeen = KeyRing.read(keys().json());
  }

  public Access access() {
    return access.get();
  }

  public ObservableValue<Operator> operator() {
    return access.map(Access::operator);
  }

  Records records() {
    return records;
  }

  KeyRing keys() {
    return KeyRing.open(records.clinicFolder());
  }

  /** A shared folder that is out of reach must not shut everyone out of a running session. */
  KeyRing keysToUnlock() {
    try {
      KeyRing keys = keys();
      lastSeen = KeyRing.read(keys.json());
      return keys;
    } catch (AccessException e) {
      LOG.warn("The key file is out of reach; its last copy is used", e);
      return lastSeen;
    }
  }

  void handOver(Access next, Runnable done) {
    Runnable finish =
        () -> {
          access.set(next);
          readLockMinutes();
          done.run();
        };
    // The records take the new name even where a lost server keeps the sign-in from being noted.
    Background.SHARED.run(() -> records.setOperator(next.operator()), finish, why -> finish.run());
  }

  /** While the setting cannot be read the last one holds, at first the shortest. */
  void readLockMinutes() {
    Background.IN_ORDER.call(records::lockMinutes, lockMinutes::set, why -> {});
  }
}
