package org.hearken.acquisition.formats.brainvision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.BlockSink;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.formats.parsing.BinaryFile;
import org.hearken.acquisition.formats.parsing.Blocks;
import org.hearken.acquisition.formats.parsing.ChannelNames;
import org.hearken.acquisition.formats.parsing.ChannelUnit;
import org.hearken.acquisition.formats.parsing.HeaderNumber;
import org.hearken.acquisition.formats.parsing.SurveyedRecording;

/** A BrainVision header with its data and marker files. */
public final class BrainVisionRecording extends SurveyedRecording {
  private final BinaryFile file;
  private final ReadOptions options;

  private final BrainVisionSamples samples;
  private final List<BrainVisionChannel> signals;

  public BrainVisionRecording(Path headerFile, ReadOptions options) throws IOException {
    this.options = options;
    BrainVisionHeader header = new BrainVisionHeader(headerFile);
    List<BrainVisionChannel> described = header.channels(warnings::add);
    double rateHz = header.rateHz(options, warnings::add);
    String dataName = header.text("DataFile");
    Path dataFile =
        BrainVisionFiles.find(headerFile, dataName, BrainVisionFiles.DATA, warnings::add)
            .orElseThrow(
                () ->
                    new BadRecordingException(
                        "the header's data file "
                            + HeaderNumber.quoted(dataName)
                            + " is not in its folder"));
    file = new BinaryFile(dataFile);
    try {
      int stored = described.size() + (BrainVisionFiles.vAmp(headerFile) ? 1 : 0);
      samples =
          header.either("DataFormat", "BINARY", "ASCII")
              ? new BrainVisionBinary(file, header, stored, warnings::add)
              : new BrainVisionText(file, header, described, stored, warnings::add);
      signals = usable(described, header);
      channels = signals.stream().map(s -> s.channel(rateHz, samples, options)).toList();
      warnings.addAll(ChannelUnit.warnings(channels));
      BrainVisionMarkers markers = markers(headerFile, header, rateHz);
      events = markers.events();
      gaps = markers.gaps();
      start = markers.start();
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private List<BrainVisionChannel> usable(
      List<BrainVisionChannel> described, BrainVisionHeader header) throws BadRecordingException {
    if (samples.frames() == 0 || samples.wholeChannels() == 0) {
      throw new BadRecordingException(
          "the data file is empty or cut short: it holds no whole channel");
    }
    long stated = header.count("DataPoints");
    if (stated != 0 && stated != samples.frames()) {
      warnings.add(
          "The header gives %s samples but the data file holds %s, which were read."
              .formatted(stated, samples.frames()));
    }
    if (header.is("Averaged", "YES")) {
      warnings.add("The file holds an average, not a continuous recording.");
    }
    Predicate<BrainVisionChannel> whole = channel -> channel.index() < samples.wholeChannels();
    warn("The data file is cut short; left out: %s.", described, whole.negate());
    warn("Left out for having no scale: %s.", described, channel -> !channel.calibrated());
    List<BrainVisionChannel> usable =
        described.stream().filter(whole).filter(BrainVisionChannel::calibrated).toList();
    if (usable.isEmpty()) {
      throw new BadRecordingException("the header gives no channel a usable resolution");
    }
    return usable;
  }

  private void warn(
      String warning, List<BrainVisionChannel> among, Predicate<BrainVisionChannel> which) {
    ChannelNames.warn(
        warnings::add,
        warning,
        among.stream().filter(which).map(BrainVisionChannel::label).toList());
  }

  private BrainVisionMarkers markers(Path headerFile, BrainVisionHeader header, double rateHz)
      throws IOException {
    BrainVisionMarkers markers = new BrainVisionMarkers(rateHz, samples.frames());
    Optional<Path> found =
        BrainVisionFiles.find(
            headerFile, header.text("MarkerFile"), BrainVisionFiles.MARKERS, warnings::add);
    if (found.isPresent()) {

      markers.read(found.get(), warnings::add);
    } else {
      warnings.add("There is no marker file beside the header, and so there are no events.");
    }
    return markers;
  }

  @Override
  public void read(List<Integer> channels, BlockSink sink) throws IOException {
    List<BrainVisionChannel> chosen = channels.stream().map(signals::get).toList();
    Blocks blocks = new Blocks(chosen.size(), sink);
    samples.read(
        chosen.stream().mapToInt(BrainVisionChannel::index).toArray(),
        chosen.stream().mapToDouble(channel -> channel.factor(options)).toArray(),
        blocks);
    blocks.flush();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
