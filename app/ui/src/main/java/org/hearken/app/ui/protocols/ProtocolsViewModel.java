package org.hearken.app.ui.protocols;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.protocol.ProtocolDraft;
import org.hearken.app.protocol.ProtocolField;
import org.hearken.app.protocol.ProtocolFile;
import org.hearken.app.protocol.ProtocolLibrary;
import org.hearken.app.protocol.ProtocolLibrary.Entry;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The library's protocols, and what can be done with the chosen one. */
final class ProtocolsViewModel {

  final ObservableList<Entry> entries = FXCollections.observableArrayList();
  final ObjectProperty<@Nullable Entry> chosen = new SimpleObjectProperty<>();
  final MessageProperty message = new MessageProperty();
  final MessageProperty damaged = new MessageProperty();

  private final ProtocolLibrary library;
  private final Supplier<List<String>> soundNames;
  private final Background background;

  ProtocolsViewModel(
      ProtocolLibrary library, Supplier<List<String>> soundNames, Background background) {
    this.library = library;
    this.soundNames = soundNames;
    this.background = background;
    load(null);
  }

  void edit(Entry entry, Consumer<ProtocolFormViewModel> ready) {
    open(ProtocolDraft.of(entry.protocol()), entry, ready);
  }

  /** The copy exists only once it is saved. */
  void duplicate(Entry entry, Consumer<ProtocolFormViewModel> ready) {
    String name = library.freeName(entry.protocol().name());
    open(ProtocolDraft.of(entry.protocol()).with(ProtocolField.NAME, name), null, ready);
  }

  void save(ProtocolFormViewModel form, Runnable saved) {
    Entry old = form.replaces;
    form.protocol()
        .ifPresent(
            protocol ->
                background.call(
                    () -> old == null ? library.add(protocol) : library.replace(old, protocol),
                    stored -> {
                      saved.run();
                      done("saved", stored);
                    },
                    why -> form.message.set(Notice.Message.error(why))));
  }

  void importFrom(Path file) {
    background.call(
        () -> library.importFrom(file),
        stored -> done("imported", stored),
        why -> message.error(Messages.of("notImported", why)));
  }

  void export(Entry entry, Path file) {
    background.run(
        () -> ProtocolFile.write(entry.protocol(), file),
        () -> message.success(Messages.of("exported", file)),
        message::error);
  }

  void delete(Entry entry) {
    background.run(() -> library.delete(entry), () -> done("deleted", entry), message::error);
  }

  /** Only letters and digits of the name, so that it is never a path or a reserved name. */
  static String fileName(Protocol protocol) {
    return ("protocol-" + protocol.name())
        .replaceAll("[^\\p{L}\\p{N}]+", "-")
        .replaceFirst("-$", "");
  }

  private void open(
      ProtocolDraft draft, @Nullable Entry replaces, Consumer<ProtocolFormViewModel> ready) {
    message.clear();
    background.call(
        soundNames::get,
        sounds -> ready.accept(new ProtocolFormViewModel(draft, replaces, sounds)),
        message::error);
  }

  private void done(String key, Entry entry) {
    message.success(Messages.of(key, entry.protocol().name()));
    load(entry);
  }

  private void load(@Nullable Entry wanted) {
    background.call(
        library::read,
        found -> {
          chosen.set(null);
          entries.setAll(found.entries());
          chosen.set(entries.contains(wanted) ? wanted : entries.get(0));
          damaged.set(
              found.problems().isEmpty()
                  ? Notice.Message.NONE
                  : Notice.Message.warning(
                      Messages.of("damaged", String.join("\n", found.problems()))));
        },
        message::error);
  }
}
