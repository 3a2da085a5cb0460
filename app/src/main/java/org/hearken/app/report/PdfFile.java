package org.hearken.app.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.hearken.patients.OwnerOnly;

/** Saves a report whole or not at all, so that a failure never damages an earlier one. */
final class PdfFile {
  /** What goes on the pages. */
  interface Content {
    void print(Pages pages) throws IOException;
  }

  private PdfFile() {}

  static void write(Path target, Stationery stationery, Content content) throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException(Text.of("file.failed", target, Text.of("file.isFolder")));
    }
    byte[] pdf = render(stationery, content);
    Path draft = target.resolveSibling(".hearken-" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(OwnerOnly.file(draft), pdf, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (Files.exists(draft)) {
        Files.delete(draft);
      }
      throw new IOException(Text.of("file.failed", target, cause(e)), e);
    }
    removeOldDrafts(target.toAbsolutePath().resolveSibling("."));
  }

  /** A program killed while it saved leaves a hidden draft, which names a patient. */
  private static void removeOldDrafts(Path folder) {
    Instant old = Instant.now().minus(Duration.ofMinutes(10));
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".hearken-*.tmp")) {
      for (Path draft : drafts) {
        if (Files.getLastModifiedTime(draft).toInstant().isBefore(old)) {
          Files.delete(draft);
        }
      }
    } catch (IOException ignored) {
      // Somebody else's draft. The report itself is saved.
    }
  }

  static byte[] render(Stationery stationery, Content content) throws IOException {
    try (PDDocument document = new PDDocument()) {
      document.getDocumentInformation().setTitle(stationery.title());
      document.getDocumentInformation().setCreator("Hearken");
      Pages pages = new Pages(document, stationery.paper());
      content.print(pages);
      List<Sheet> sheets = pages.sheets();
      for (int i = 0; i < sheets.size(); i++) {
        try (Sheet sheet = sheets.get(i)) {
          stationery.print(sheet, pages.flow(), i + 1, sheets.size());
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    }
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return Text.of("file.noFolder");
    }
    if (e instanceof AccessDeniedException) {
      return Text.of("file.denied");
    }
    return String.valueOf(
        e instanceof FileSystemException system ? system.getReason() : e.getMessage());
  }
}
