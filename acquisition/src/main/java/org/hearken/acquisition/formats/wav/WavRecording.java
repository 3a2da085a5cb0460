package org.hearken.acquisition.formats.wav;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BlockSink;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.parsing.BinaryFile;
import org.hearken.acquisition.formats.parsing.SurveyedRecording;

/** A WAV file with the EEG on channel 1 and a copy of the stimulus on channel 2. */
public final class WavRecording extends SurveyedRecording {
  private final BinaryFile file;
  private final WavSamples samples;
  private final double fullScaleUv;

  /** So many frames are averaged into each sample. */
  private final int group;

  public WavRecording(BinaryFile file, double fullScaleUv) throws IOException {
    this.file = file;
    this.fullScaleUv = fullScaleUv;
    group = 1;
    samples = new WavSamples(file);
    warnings.addAll(samples.warnings());
    if (samples.format().channels() < 2) {
      warnings.add("The WAV file has one channel: the stimulus must be on a second.");

    } else {
      events = new StimulusTrack(samples, 1, warnings::add).events();
    }
  }

  private WavRecording(WavRecording whole, int group) {
    file = whole.file;
    samples = whole.samples;
    fullScaleUv = whole.fullScaleUv;
    events = whole.events;
    warnings.addAll(whole.warnings);
    this.group = group;
  }

  @Override
  public Recording slowedTo(double leastHz) {
    int most = (int) Math.min(samples.format().rateHz() / leastHz, samples.blockFrames());
    return most > 1 ? new WavRecording(this, most) : this;
  }

  @Override
  public List<Channel> channels() {
    WavFormat format = samples.format();
    return IntStream.range(0, format.channels())
        .mapToObj(
            i ->
                new Channel(
                    Integer.toString(i + 1),
                    (double) format.rateHz() / group,
                    -fullScaleUv,
                    (1 - format.step()) * fullScaleUv,
                    i == 0 ? Channel.Scale.MICROVOLTS : Channel.Scale.OTHER))
        .toList();
  }

  @Override
  public void read(List<Integer> channels, BlockSink sink) throws IOException {
    int length = Math.min(16_384, samples.blockFrames() / group);
    double[][] uv = new double[channels.size()][length];
    for (long first = 0; first + group <= samples.frames(); first += (long) length * group) {
      int count = 0;
      for (int c = 0; c < uv.length; c++) {
        int channel = Objects.checkIndex(channels.get(c), samples.format().channels());
        count = samples.readMeans(channel, first, group, uv[c], fullScaleUv);
      }
      sink.accept(uv, count);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
