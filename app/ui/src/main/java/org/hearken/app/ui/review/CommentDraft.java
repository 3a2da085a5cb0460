package org.hearken.app.ui.review;

import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.hearken.patients.ConflictException;
import org.hearken.patients.Records;
import org.jspecify.annotations.Nullable;

/** A comment between the keyboard and the database, with the stored text that it began from. */
final class CommentDraft {
  /** Someone else replaced {@code before} by {@code theirs}. */
  record Clash(String before, String theirs) {}

  private record State(String stored, @Nullable String typed) {}

  private final Records records;
  private final UUID sessionId;
  private final AtomicReference<State> state = new AtomicReference<>(new State("", null));

  CommentDraft(Records records, UUID sessionId) {
    this.records = records;
    this.sessionId = sessionId;
  }

  /** What is still unsaved, or else what is stored now. Slow. */
  String load() {
    String typed = now().typed();
    if (typed != null) {
      return typed;
    }
    String stored = fetch();
    state.updateAndGet(was -> new State(stored, was.typed()));
    return stored;
  }

  void type(String text) {
    state.updateAndGet(was -> new State(was.stored(), text));
  }

  /** Writes only the newest text, so fast typing does not build a backlog. Slow. */
  Optional<Clash> write() {
    State sent = now();
    String text = sent.typed();
    if (text == null) {
      return Optional.empty();
    }
    try {
      records.setComment(sessionId, sent.stored(), text);
    } catch (ConflictException e) {
      return Optional.of(new Clash(sent.stored(), fetch()));
    }
    state.updateAndGet(was -> new State(text, text.equals(was.typed()) ? null : was.typed()));
    return Optional.empty();
  }

  /**
   * Their text and then the operator's, as the new draft. Empty if this clash is already settled.
   */
  Optional<String> combine(Clash clash) {
    State was = now();
    String mine = was.typed();
    if (mine == null || !was.stored().equals(clash.before())) {
      return Optional.empty();
    }
    String own =
        mine.startsWith(clash.before()) && clash.theirs().startsWith(clash.before())
            ? mine.substring(clash.before().length()).stripLeading()
            : mine;
    String both = clash.theirs().isEmpty() ? own : clash.theirs() + "\n" + own;
    state.set(new State(clash.theirs(), both));
    return Optional.of(both);
  }

  private State now() {
    return Objects.requireNonNull(state.get());
  }

  private String fetch() {
    return records.session(sessionId).session().comment();
  }
}
