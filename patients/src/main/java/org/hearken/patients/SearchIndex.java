package org.hearken.patients;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/**
 * Every patient's search key, in memory and in order. Search matches any part of a word, which no
 * index common to H2 and PostgreSQL can serve. Each search first fetches the keys that have
 * changed.
 */
final class SearchIndex {
  /** With more candidates than this, going down the list soon finds enough. */
  private static final int MOST_SORTED = 10_000;

  private record Entry(UUID id, String key, boolean archived) {}

  private static final Comparator<Entry> ORDER =
      Comparator.comparing(Entry::key).thenComparing(Entry::id);

  private final Map<UUID, Entry> byId = new HashMap<>();
  private final List<Entry> ordered = new ArrayList<>();

  /** Every key ever read, by its slot in the fragments. Only those in {@code byId} still count. */
  private final List<Entry> slots = new ArrayList<>();

  private final Fragments fragments = new Fragments();
  private long revision = -1;

  synchronized List<Patient> search(Handle sql, String text, int limit, boolean withArchived) {
    catchUp(sql);
    PatientTable table = new PatientTable(sql);
    List<String> words = SearchKey.words(text);
    Optional<UUID> exact = table.withRecordNumber(text);
    while (true) {
      Set<UUID> ids = new LinkedHashSet<>();
      exact
          .map(byId::get)
          .filter(entry -> limit > 0 && (withArchived || !entry.archived()))
          .ifPresent(entry -> ids.add(entry.id()));
      List<Entry> likely = likely(words);
      for (int i = 0; i < likely.size() && ids.size() < limit; i++) {
        Entry entry = likely.get(i);
        if (hasAll(entry.key(), words) && (withArchived || !entry.archived())) {
          ids.add(entry.id());
        }
      }
      Map<UUID, Patient> found = table.findAll(ids);
      if (found.size() == ids.size()) {
        return ids.stream().map(id -> Objects.requireNonNull(found.get(id))).toList();
      }
      // Erased or merged away, here or at another workstation.
      ids.removeAll(found.keySet());
      byId.keySet().removeAll(ids);
      ordered.removeIf(entry -> ids.contains(entry.id()));
    }
  }

  /** In order, and with every match among them. */
  private List<Entry> likely(List<String> words) {
    BitSet candidates = fragments.candidates(slots.size(), words);
    return candidates.cardinality() > MOST_SORTED
        ? ordered
        : candidates.stream()
            .mapToObj(slots::get)
            .filter(entry -> hasAll(entry.key(), words) && entry.equals(byId.get(entry.id())))
            .sorted(ORDER)
            .toList();
  }

  private static boolean hasAll(String key, List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      if (!key.contains(words.get(i))) {
        return false;
      }
    }
    return true;
  }

  private void catchUp(Handle sql) {
    long now = new PatientTable(sql).revision();
    if (now == revision) {
      return;
    }
    if (now < revision) {
      // The server has been put back to an earlier state.
      byId.clear();
      ordered.clear();
    }
    boolean all = byId.isEmpty();
    String columns = "SELECT id, search_key, archived FROM patient";
    List<Entry> changed =
        (all ? sql.select(columns) : sql.select(columns + " WHERE search_revision > ?", revision))
            .map(
                (row, context) ->
                    new Entry(row.getObject(1, UUID.class), row.getString(2), row.getBoolean(3)))
            .list();
    for (Entry entry : changed) {
      fragments.add(slots.size(), entry.key());
      slots.add(entry);
      Entry old = byId.put(entry.id(), entry);
      if (old != null) {
        ordered.remove(Collections.binarySearch(ordered, old, ORDER));
      }
      ordered.add(
          all ? ordered.size() : -Collections.binarySearch(ordered, entry, ORDER) - 1, entry);
    }
    if (all) {
      ordered.sort(ORDER);
    }
    revision = now;
  }
}
