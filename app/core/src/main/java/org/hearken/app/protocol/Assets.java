package org.hearken.app.protocol;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.PresentFloor;

/** The protocols and the device profile that Hearken ships. */
public final class Assets {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

  private Assets() {}

  public static List<Protocol> protocols() {
    return List.of(protocol("adult"), protocol("infant"), protocol("medico-legal"));
  }

  public static DeviceProfile deviceProfile() {
    return read("devices/cc3200.json", DeviceProfile.class);
  }

  /** A protocol or profile as it is stored with a session. */
  public static String json(Record asset) {
    return JSON.valueToTree(asset).toString();
  }

  /**
   * The protocol that a session was stored with, for its further runs. One that was stored without
   * a floor for "present" gets the standard one.
   */
  public static Protocol storedProtocol(String json) {
    try {
      Protocol stored =
          JSON.readerFor(Protocol.class)
              .without(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
              .readValue(json);
      AnalysisSettings analysis = stored.analysis();
      return analysis.presentFloor() != null
          ? stored
          : stored.withAnalysis(
              analysis.withPresentFloor(PresentFloor.standard(analysis.noiseLimitUv())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Protocol protocol(String name) {
    try (InputStream in = open("protocols/" + name + ".json")) {
      return ProtocolFile.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(name, e);
    }
  }

  private static InputStream open(String name) {
    return Objects.requireNonNull(
        Assets.class.getResourceAsStream("/org/hearken/assets/" + name), name);
  }

  private static <T> T read(String name, Class<T> type) {
    try (InputStream in = open(name)) {
      return JSON.readValue(in, type);
    } catch (IOException e) {
      throw new UncheckedIOException(name, e);
    }
  }
}
