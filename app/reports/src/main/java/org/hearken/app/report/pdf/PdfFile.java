package org.hearken.app.report.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.hearken.patients.disk.WholeFile;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/** Saves a report whole or not at all, so that a failure never damages an earlier one. */
@ApiStatus.Internal
public final class PdfFile {

  private PdfFile() {}

  public static void write(Path target, Stationery stationery, Consumer<Pages> content)
      throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException(Messages.of("file.failed", target, Messages.of("file.isFolder")));
    }
    byte[] pdf = render(stationery, content);
    try {
      WholeFile.replace(target, pdf);
    } catch (IOException e) {
      throw new IOException(Messages.of("file.failed", target, cause(e)), e);
    }
  }

  public static byte[] render(Stationery stationery, Consumer<Pages> content) throws IOException {
    try (PDDocument document = new PDDocument()) {
      document.getDocumentInformation().setTitle(stationery.title());
      document.getDocumentInformation().setCreator("Hearken");
      Pages pages = new Pages(document, stationery.paper());
      content.accept(pages);
      List<PdfPage> sheets = pages.sheets();
      for (int i = 0; i < sheets.size(); i++) {
        try (PdfPage sheet = sheets.get(i)) {
          stationery.print(sheet, i + 1, sheets.size());
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return Messages.of("file.noFolder");
    }
    if (e instanceof AccessDeniedException) {
      return Messages.of("file.denied");
    }
    return String.valueOf(
        e instanceof FileSystemException system ? system.getReason() : e.getMessage());
  }
}
