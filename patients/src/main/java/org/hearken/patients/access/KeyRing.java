package org.hearken.patients.access;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.hearken.patients.access.KeyEvent.Kind;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * The operators, and the clinic key wrapped for each one's password and for the recovery key. Every
 * call reads the file afresh. Calls that take a password are slow on purpose. Refusals and failures
 * are {@link AccessException}s.
 */
public final class KeyRing {
  public static final String FILE_NAME = "keys.json";

  /** Lies beside a new key file until its database is made, and tells that from a lost database. */
  public static final String FIRST_START = "first-start";

  private static final int MAX_NAME_LENGTH = 80;

  /** A new clinic. Its recovery key is stored nowhere and cannot be shown again. */
  public record Created(Access access, String recoveryKey) {
    @Override
    public String toString() {
      return "Created[" + access.operator() + "]";
    }
  }

  private final KeyStorage storage;
  private final Attempts attempts;
  private final Clock clock;

  private KeyRing(KeyStorage storage, @Nullable KeyFile file, Clock clock) {
    this.storage = storage;
    this.attempts = new Attempts(file, clock);
    this.clock = clock;
  }

  /** True of a damaged key file too. */
  public static boolean exists(Path folder) {
    return new KeyFile(folder).exists();
  }

  public static Created create(Path folder, String adminName, char[] password) {
    return create(folder, adminName, password, Cost.STANDARD);
  }

  /** Refuses a folder that has a key file. Later operators' passwords get the same cost. */
  public static Created create(Path folder, String adminName, char[] password, Cost cost) {
    Operator first = new Operator(UUID.randomUUID(), checked(adminName), Role.ADMINISTRATOR);
    Access access = new Access(first, ClinicKey.random());
    Entry entry = entry(first, password, access.key(), cost);
    String recoveryKey = RecoveryKey.random();
    WrappedKey recovery = WrappedKey.of(access.key(), RecoveryKey.read(recoveryKey), cost);
    KeyEvent added = KeyEvent.of(access, Instant.now(), Kind.OPERATOR_ADDED, described(first));
    new KeyFile(folder)
        .create(new Keys(Keys.FORMAT, cost, recovery, List.of(entry), List.of(added)));
    return new Created(access, recoveryKey);
  }

  public static KeyRing open(Path folder) {
    return open(folder, Clock.systemUTC());
  }

  /** Refuses a file that is missing, damaged or from a newer version, and leaves it as it is. */
  public static KeyRing open(Path folder, Clock clock) {
    KeyFile file = new KeyFile(folder);
    file.read();
    return new KeyRing(file, file, clock);
  }

  /** A ring in memory. Changes to it show only in {@link #json}. */
  public static KeyRing read(byte[] keysJson) {
    return new KeyRing(
        new KeyStorage.InMemory(Keys.parse(keysJson, FILE_NAME)), null, Clock.systemUTC());
  }

  public byte[] json() {
    return storage.read().json();
  }

  /** An unknown name gets the same answer as a wrong password, after the same work. */
  public Access signIn(String name, char[] password) {
    Keys keys = storage.read();
    int failures = attempts.begin(name);
    Optional<Entry> entry = keys.named(name);
    ClinicKey key =
        entry
            .map(Entry::wrapped)
            .orElseGet(WrappedKey::decoy)
            .open(password, keys.argon2id())
            .orElseThrow(
                () -> new AccessException(Messages.of("signIn.wrong"), attempts.left(name)));
    attempts.clear(name);
    Operator operator = keys.requireIntact(entry.orElseThrow().operator().id(), key).operator();
    Access access = new Access(operator, key);
    if (failures > 0) {
      try {
        change(access, Kind.WRONG_PASSWORDS, Integer.toString(failures), now -> now);
      } catch (AccessException ignored) {
        // A full disk must not keep the right password from unlocking a session.
      }
    }
    return access;
  }

  /** How long until a password will be tried for this name. */
  Duration retryAfter(String name) {
    return attempts.left(name);
  }

  /** The clinic key alone, with nothing changed. */
  public ClinicKey unlock(String recoveryKey) {
    Keys keys = storage.read();
    return keys.recovery()
        .open(RecoveryKey.read(recoveryKey), keys.argon2id())
        .orElseThrow(() -> new AccessException(Messages.of("recovery.wrong")));
  }

  /** Makes the named operator, old or new, an administrator with this password. */
  public Access recover(String recoveryKey, String name, char[] newPassword) {
    ClinicKey key = unlock(recoveryKey);
    Optional<Operator> known = storage.read().named(name).map(Entry::operator);
    Operator operator =
        new Operator(
            known.map(Operator::id).orElseGet(UUID::randomUUID),
            known.map(Operator::name).orElseGet(() -> checked(name)),
            Role.ADMINISTRATOR);
    Access access = new Access(operator, key);
    change(
        access,
        Kind.RECOVERY_KEY_USED,
        described(operator),
        keys ->
            keys.without(keys.named(name).map(Entry::operator).orElse(operator).id())
                .with(entry(operator, newPassword, key, keys.argon2id())));
    attempts.clear(name);
    return access;
  }

  /** Gives a new recovery key. The old one then opens only the backups made before. */
  public String replaceRecoveryKey(Access as) {
    String recoveryKey = RecoveryKey.random();
    administer(
        as,
        Kind.RECOVERY_KEY_REPLACED,
        "",
        keys ->
            keys.withRecovery(
                WrappedKey.of(as.key(), RecoveryKey.read(recoveryKey), keys.argon2id())));
    return recoveryKey;
  }

  /** By name, as the file lists them. Only signing in proves a role. */
  public List<Operator> operators() {
    return storage.read().operators().stream()
        .map(Entry::operator)
        .sorted(Comparator.comparing(operator -> Entry.nameKey(operator.name())))
        .toList();
  }

  /** Refuses one who is no administrator, or has been demoted or removed since signing in. */
  public void requireAdministrator(Access as) {
    storage.read().requireAdministrator(as);
  }

  /** Oldest first, without any that were not written with this key. */
  public List<KeyEvent> events(ClinicKey key) {
    return storage.read().events().stream().filter(event -> event.intact(key)).toList();
  }

  public Operator add(Access as, String name, Role role, char[] password) {
    Operator operator = new Operator(UUID.randomUUID(), checked(name), role);
    administer(
        as,
        Kind.OPERATOR_ADDED,
        described(operator),
        keys -> {
          if (keys.named(name).isPresent()) {
            throw new AccessException(Messages.of("name.taken", operator.name()));
          }
          return keys.with(entry(operator, password, as.key(), keys.argon2id()));
        });
    return operator;
  }

  /** Refuses to remove the last administrator. */
  public void remove(Access as, UUID operatorId) {
    administer(as, Kind.OPERATOR_REMOVED, nameOf(operatorId), keys -> keys.without(operatorId));
  }

  /** Refuses to demote the last administrator. */
  public void setRole(Access as, UUID operatorId, Role role) {
    Operator changed = new Operator(operatorId, nameOf(operatorId), role);
    administer(
        as,
        Kind.ROLE_CHANGED,
        described(changed),
        keys ->
            keys.with(
                Entry.sealed(
                    changed, keys.requireIntact(operatorId, as.key()).wrapped(), as.key())));
  }

  /** Operators set their own password, and administrators anybody's. */
  public void setPassword(Access as, UUID operatorId, char[] password) {
    String name = nameOf(operatorId);
    change(
        as,
        Kind.PASSWORD_CHANGED,
        name,
        keys -> {
          if (!as.operator().id().equals(operatorId)) {
            keys.requireAdministrator(as);
          }
          Operator operator = keys.requireIntact(operatorId, as.key()).operator();
          return keys.with(entry(operator, password, as.key(), keys.argon2id()));
        });
    attempts.clear(name);
  }

  private void administer(Access as, Kind kind, String what, UnaryOperator<Keys> change) {
    change(
        as,
        kind,
        what,
        keys -> {
          keys.requireAdministrator(as);
          return change.apply(keys).stillAdministered(as.key());
        });
  }

  private void change(Access as, Kind kind, String what, UnaryOperator<Keys> change) {
    storage.change(keys -> change.apply(keys).with(KeyEvent.of(as, clock.instant(), kind, what)));
  }

  private String nameOf(UUID operatorId) {
    return storage.read().require(operatorId).operator().name();
  }

  private static Entry entry(Operator operator, char[] password, ClinicKey key, Cost cost) {
    Optional<String> objection = Passwords.objection(operator.name(), password);
    if (objection.isPresent()) {
      throw new AccessException(objection.get());
    }
    return Entry.sealed(operator, WrappedKey.of(key, password, cost), key);
  }

  private static String described(Operator operator) {
    return operator.name() + " (" + operator.role().name().toLowerCase(Locale.ROOT) + ")";
  }

  private static String checked(String name) {
    if (Entry.nameKey(name).isEmpty()
        || name.length() > MAX_NAME_LENGTH
        || name.strip().chars().anyMatch(Character::isISOControl)) {
      throw new AccessException(Messages.of("name.invalid", MAX_NAME_LENGTH));
    }
    return name.strip();
  }
}
