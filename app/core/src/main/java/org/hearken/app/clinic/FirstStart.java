package org.hearken.app.clinic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hearken.patients.DataFolders;
import org.hearken.patients.access.AccessException;
import org.hearken.patients.access.KeyRing;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.stimulus.text.Messages;

/**
 * The setting up of a data folder. A mark lies there from before the keys are made until the
 * recovery key has been kept, so that a start cut short is finished at the next sign-in.
 */
public record FirstStart(Path dataFolder) {

  /** Refuses records that have lost their key file, since new keys would not open them. */
  public boolean needed() throws IOException {
    Path clinicFolder = DataFolders.clinic(dataFolder);
    if (KeyRing.exists(clinicFolder)) {
      return false;
    }
    if (DataFolders.joined(dataFolder) || Files.exists(dataFolder.resolve("records.mv.db"))) {
      throw new IOException(Messages.of("keysMissing", clinicFolder.resolve(KeyRing.FILE_NAME)));
    }
    try {
      OwnerOnly.folder(dataFolder);
      Files.deleteIfExists(mark());
    } catch (IOException e) {
      throw unwritable(e);
    }
    return true;
  }

  /** Makes the keys. From then on the administrator's password opens the clinic. */
  public KeyRing.Created begin(String administrator, char[] password) throws IOException {
    try {
      OwnerOnly.file(mark());
    } catch (IOException e) {
      throw unwritable(e);
    }
    try {
      return KeyRing.create(dataFolder, administrator, password);
    } catch (AccessException e) {
      finish();
      throw e;
    }
  }

  public boolean unfinished() {
    return Files.exists(mark());
  }

  public void finish() throws IOException {
    try {
      Files.deleteIfExists(mark());
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private Path mark() {
    return dataFolder.resolve("first-start-unfinished");
  }

  private IOException unwritable(IOException cause) {
    return new IOException(Messages.of("folderUnwritable", dataFolder), cause);
  }
}
