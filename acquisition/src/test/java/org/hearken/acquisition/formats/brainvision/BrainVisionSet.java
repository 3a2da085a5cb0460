package org.hearken.acquisition.formats.brainvision;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Makes a small BrainVision recording at 250 Hz, whose three files a test can spoil. */
public final class BrainVisionSet {
  String header;
  String markers =
      """
      Brain Vision Data Exchange Marker File, Version 1.0
      [Marker Infos]
      ; Each entry: Mk<Marker number>=<Type>,<Description>
      Mk1=New Segment,,1,1,0,20210302040506250000
      Mk2=Stimulus,S  1,2,1,0
      """;
  byte[] data;

  /** Every channel has half a microvolt to a count. The format is a binary one, or ASCII. */
  public BrainVisionSet(String format, boolean vectorized, int[]... channels) {
    boolean text = format.equals("ASCII");
    header =
        """
        Brain Vision Data Exchange Header File Version 1.0
        [Common Infos]
        Codepage=UTF-8
        DataFile=a.eeg
        MarkerFile=a.vmrk
        DataFormat=%s
        DataOrientation=%s
        NumberOfChannels=%s
        SamplingInterval=4000
        %s
        [Channel Infos]
        """
            .formatted(
                text ? "ASCII" : "BINARY",
                vectorized ? "VECTORIZED" : "MULTIPLEXED",
                channels.length,
                text
                    ? "[ASCII Infos]\nDecimalSymbol=.\nSkipLines=0\nSkipColumns=0"
                    : "[Binary Infos]\nBinaryFormat=" + format);
    for (int c = 1; c <= channels.length; c++) {
      header += "Ch" + c + "=E" + c + ",,0.5,µV\n";
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(16 * channels.length * channels[0].length)
            .order(ByteOrder.LITTLE_ENDIAN);
    int across = vectorized ? channels[0].length : channels.length;
    for (int i = 0; i < channels.length * channels[0].length; i++) {
      int value = vectorized ? channels[i / across][i % across] : channels[i % across][i / across];
      switch (format) {
        case "INT_16", "UINT_16" -> bytes.putShort((short) value);
        case "INT_32" -> bytes.putInt(value);
        case "IEEE_FLOAT_32" -> bytes.putFloat((float) value);
        default ->
            bytes.put(
                (value + ((i + 1) % across == 0 ? ".0\r\n" : ".0 "))
                    .getBytes(StandardCharsets.US_ASCII));
      }
    }
    data = Arrays.copyOf(bytes.array(), bytes.position());
  }

  BrainVisionSet edit(String old, String replacement) {
    assertThat(header).contains(old);
    header = header.replace(old, replacement);
    return this;
  }

  public BrainVisionSet set(String setting) {
    return edit("[Common Infos]\n", "[Common Infos]\n" + setting + "\n");
  }

  BrainVisionSet text(String rows) {
    data = rows.getBytes(StandardCharsets.UTF_8);
    return this;
  }

  BrainVisionSet resize(int change) {
    data = Arrays.copyOf(data, data.length + change);
    return this;
  }

  /** Gives the header. */
  public Path write(Path folder, String name) throws IOException {
    Files.write(folder.resolve(name + ".eeg"), data);
    Files.writeString(folder.resolve(name + ".vmrk"), markers);
    return Files.writeString(folder.resolve(name + ".vhdr"), header);
  }
}
