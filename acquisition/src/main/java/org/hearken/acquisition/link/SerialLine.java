package org.hearken.acquisition.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** An open serial port, 8N1 with no flow control. One thread may read while another writes. */
public final class SerialLine implements Closeable {
  /** The library's timeouts go in steps of this. */
  private static final int TIMEOUT_MS = 100;

  /** A port as the system lists it. */
  public record Listed(String path, String description) {}

  private final SerialPort port;
  private final String path;

  private SerialLine(SerialPort port, String path) {
    this.port = port;
    this.path = path;
  }

  /** Pseudo-terminals are not listed, but open by their path. */
  public static List<Listed> list() throws IOException {
    return withLibrary(
        () ->
            Arrays.stream(SerialPort.getCommPorts())
                .map(port -> new Listed(port.getSystemPortPath(), port.getPortDescription()))
                .toList());
  }

  public static SerialLine open(String path, int baud) throws IOException {
    // The library would try the path's last part under /dev, which is another port.
    if (path.startsWith("/") && !new File(path).exists()) {
      throw missing(path);
    }
    SerialPort port;
    try {
      port = withLibrary(() -> SerialPort.getCommPort(path));
    } catch (SerialPortInvalidPortException e) {
      throw missing(path);
    }
    port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING,
        TIMEOUT_MS,
        10 * TIMEOUT_MS);
    if (!port.openPort(0)) {
      throw new IOException(
          path
              + " could not be opened (error "
              + port.getLastErrorCode()
              + "): it is no serial port, another program has it, or you may not use it (on Linux, join the dialout group)");
    }
    return new SerialLine(port, path);
  }

  /** Gives what has come, or 0 after a tenth of a second. Throws once the port is unplugged. */
  public int read(byte[] into) throws IOException {
    int count = port.readBytes(into, into.length);
    if (count < 0) {
      throw unplugged();
    }
    return count;
  }

  public void write(byte[] bytes) throws IOException {
    if (port.writeBytes(bytes, bytes.length) != bytes.length) {
      throw unplugged();
    }
  }

  @Override
  public void close() {
    port.closePort();
  }

  private IOException unplugged() {
    return new IOException(path + " was unplugged");
  }

  private static IOException missing(String path) {
    return new IOException("there is no serial port " + path + ": check that it is plugged in");
  }

  private static <T> T withLibrary(Supplier<T> use) throws IOException {
    // Otherwise every program shares one unpacked copy of the native library, and deletes others'.
    System.getProperties()
        .putIfAbsent("fazecast.jSerialComm.appid", "hearken-" + System.getProperty("user.name"));
    try {
      return use.get();
    } catch (LinkageError e) {
      throw new IOException("the serial port library could not be loaded: " + e.getMessage(), e);
    }
  }
}
