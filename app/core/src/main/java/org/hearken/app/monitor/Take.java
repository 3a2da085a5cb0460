package org.hearken.app.monitor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongSupplier;
import org.hearken.acquisition.Montage;
import org.hearken.app.recording.DiskWatch;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** One recording from a monitor. Its file is made with the first sample. */
public final class Take {
  private static final int NOTE_BYTES = 500;

  private record Note(long frame, String text) {}

  private final Path path;
  private final double seconds;
  private final long firstFrame;
  private final LongSupplier now;
  private final Queue<Note> notes = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<Optional<String>> finished = new CompletableFuture<>();
  private volatile long until = Long.MAX_VALUE;
  private volatile long frames;
  private boolean finishing;
  private @Nullable MonitorFile file;

  static void check(Path path) throws IOException {
    if (Files.exists(path)) {
      throw new IOException(Messages.of("exists", path));
    }
    DiskWatch.STANDARD.checkBefore(path);
  }

  Take(Path path, double seconds, LongSupplier now) {
    this.path = path;
    this.seconds = seconds;
    this.now = now;
    firstFrame = now.getAsLong();
  }

  public Path path() {
    return path;
  }

  /** Where in the stream it begins. */
  public long firstFrame() {
    return firstFrame;
  }

  public long frames() {
    return frames;
  }

  /** Completes once the file is closed, with the problem if one ended it. */
  public CompletableFuture<Optional<String>> finished() {
    return finished;
  }

  /** Marks the newest sample, and gives its frame in the file. */
  public synchronized long note(String text) {
    if (finishing) {
      throw new IllegalArgumentException(Messages.of("notRecording"));
    }
    if (text.isBlank() || text.getBytes(StandardCharsets.UTF_8).length > NOTE_BYTES) {
      throw new IllegalArgumentException(Messages.of("badNote", NOTE_BYTES));
    }
    long frame = Math.max(0, now.getAsLong() - firstFrame - 1);
    notes.add(new Note(frame, text.strip()));
    return frame;
  }

  /** Ends with what has been received by now, which may take a moment to reach the disk. */
  public synchronized void stop() {
    until = Math.min(until, now.getAsLong());
  }

  void accept(Montage montage, Block block, List<Intake.Mark> marks) {
    long wanted =
        Double.isFinite(seconds)
            ? Math.max(1, Math.round(seconds * montage.rateHz()))
            : Long.MAX_VALUE;
    long from = Math.max(block.firstFrame(), firstFrame);
    int count = (int) Math.min(Math.min(block.end(), until) - from, wanted - frames);
    if (finished.isDone() || count <= 0) {
      return;
    }
    try {
      MonitorFile open = file == null ? create(montage, wanted) : file;
      file = open;
      writeNotes(open);
      for (Intake.Mark mark : marks) {
        if (mark.frame() >= from && mark.frame() < from + count) {
          open.mark(mark.frame() - firstFrame, mark.frames(), mark.label());
        }
      }
      open.append(
          block.rows(), block.from() + (int) (from - block.firstFrame()), count, block.filledIn());
      frames = from + count - firstFrame;
      if (frames == wanted) {
        finish(null);
      }
    } catch (IOException | IllegalArgumentException e) {
      finish(describe(e));
    }
  }

  void reached(long frame) {
    if (frame >= until) {
      finish(null);
    }
  }

  void finish(@Nullable String problem) {
    synchronized (this) {
      if (finishing) {
        return;
      }
      finishing = true;
    }
    Optional<String> outcome = Optional.ofNullable(problem);
    try {
      if (file != null) {
        writeNotes(file);
        file.close();
      }
    } catch (IOException e) {
      outcome = outcome.or(() -> Optional.of(describe(e)));
    }
    finished.complete(outcome);
  }

  private MonitorFile create(Montage montage, long wanted) throws IOException {
    double needed = 3.0 * wanted * montage.leads().size() + DiskWatch.STANDARD.bytesToGoOn();
    Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
    long free = Files.getFileStore(folder).getUsableSpace();
    if (Double.isFinite(seconds) && needed > free) {
      throw new IOException(
          Messages.of("noRoom", folder, free / 1_000_000, Math.ceil(needed / 1e6)));
    }
    return new MonitorFile(path, montage);
  }

  private void writeNotes(MonitorFile open) {
    for (Note note = notes.poll(); note != null; note = notes.poll()) {
      open.note(note.frame(), note.text());
    }
  }

  private static String describe(Exception e) {
    return e instanceof AccessDeniedException
        ? Messages.of("denied", e.getMessage())
        : Objects.requireNonNullElse(e.getMessage(), e.toString());
  }
}
