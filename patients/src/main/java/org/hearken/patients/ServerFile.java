package org.hearken.patients;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.hearken.patients.access.ClinicKey;
import org.hearken.patients.disk.WholeFile;
import org.hearken.stimulus.text.Messages;

/** The server's login, in the shared folder, with its password encrypted under the clinic's key. */
final class ServerFile {
  static final String NAME = "server.json";

  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final SecureRandom RANDOM = new SecureRandom();

  private ServerFile() {}

  static ServerLogin read(Path sharedFolder, ClinicKey key) {
    Path file = sharedFolder.resolve(NAME);
    try {
      JsonNode saved = JSON.readTree(Files.readAllBytes(file));
      String url = saved.required("url").asText();
      String user = saved.required("user").asText();
      byte[] nonce = Base64.getDecoder().decode(saved.required("nonce").asText());
      byte[] sealed = Base64.getDecoder().decode(saved.required("encryptedPassword").asText());
      byte[] password = cipher(Cipher.DECRYPT_MODE, key, nonce, url, user).doFinal(sealed);
      return new ServerLogin(url, user, new String(password, StandardCharsets.UTF_8));
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new RecordsException(Messages.of("settings.unreadable", file), e);
    }
  }

  static void write(Path sharedFolder, ClinicKey key, ServerLogin login) throws IOException {
    byte[] nonce = new byte[NONCE_BYTES];
    RANDOM.nextBytes(nonce);
    byte[] sealed;
    try {
      sealed =
          cipher(Cipher.ENCRYPT_MODE, key, nonce, login.url(), login.user())
              .doFinal(login.password().getBytes(StandardCharsets.UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java has AES-GCM", e);
    }
    JsonNode saved =
        JSON.createObjectNode()
            .put("url", login.url())
            .put("user", login.user())
            .put("nonce", Base64.getEncoder().encodeToString(nonce))
            .put("encryptedPassword", Base64.getEncoder().encodeToString(sealed));
    WholeFile.replace(sharedFolder.resolve(NAME), saved.toPrettyString() + "\n");
  }

  private static Cipher cipher(int mode, ClinicKey key, byte[] nonce, String url, String user)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(
        mode,
        new SecretKeySpec(key.derive("server password"), "AES"),
        new GCMParameterSpec(TAG_BITS, nonce));
    // Editing the address in the file must not send the password somewhere else.
    cipher.updateAAD((url + "\n" + user).getBytes(StandardCharsets.UTF_8));
    return cipher;
  }
}
