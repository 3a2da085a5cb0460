package org.hearken.acquisition.mica2;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.link.FrameBlocks;
import org.hearken.acquisition.link.LinkCounts;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lays the motes side by side as one stream. They share no clock, only a starting point. */
final class MoteNetwork {
  /** 3 V over a gain of 200, about zero. */
  static final double FULL_SCALE_UV = 7500;

  private static final Logger LOG = LoggerFactory.getLogger(MoteNetwork.class);

  /** How long motes are waited for: at the start, and when one falls silent. */
  private static final double PATIENCE_SECONDS = 2;

  /** A mote first heard later than this did not start with the others. */
  private static final double LATE_SECONDS = 0.5;

  private final Mica2Address address;
  private final FrameSink sink;
  private final LinkCounts counts;
  private final Map<Integer, MoteTrack> tracks = new TreeMap<>();
  private final Set<Integer> ignored = new HashSet<>();
  private @Nullable FrameBlocks blocks;
  private long firstNanos;

  MoteNetwork(Mica2Address address, FrameSink sink, LinkCounts counts) {
    this.address = address;
    this.sink = sink;
    this.counts = counts;
  }

  void accept(MotePacket packet, long nanos) {
    if (tracks.isEmpty()) {
      firstNanos = nanos;
      address
          .motes()
          .forEach(mote -> tracks.put(mote, new MoteTrack(address.channels(), counts, nanos)));
    }
    if (gathering() && tracks.size() < Mica2Address.MOST_MOTES) {
      tracks.computeIfAbsent(
          packet.mote(), mote -> new MoteTrack(address.channels(), counts, nanos));
    }
    MoteTrack track = tracks.get(packet.mote());
    if (track == null) {
      counts.foreign();
      if (address.motes().isEmpty() && ignored.add(packet.mote())) {
        LOG.warn("Mote {} came too late to be recorded; name it with motes=", packet.mote());
      }
      return;
    }
    if (!track.heard()
        && seconds(nanos) > LATE_SECONDS
        && mostWaiting() > LATE_SECONDS * address.rateHz()) {
      track.padTo(mostWaiting());
    }
    track.accept(packet, nanos);
  }

  /** Passes on the frames that every mote has reached, or is no longer waited for. */
  void pass(long nanos) {
    if (tracks.isEmpty() || (gathering() && seconds(nanos) < PATIENCE_SECONDS)) {
      return;
    }
    int most = mostWaiting();
    int patience = (int) (PATIENCE_SECONDS * address.rateHz());
    for (MoteTrack track : tracks.values()) {
      if (track.silentSeconds(nanos) > PATIENCE_SECONDS && most - track.waiting() > patience) {
        // Not all the way: if it returns, its counter must still be ahead of the stand-ins.
        track.padTo(most - patience / 2);
      }
    }
    passWholeFrames();
  }

  int motes() {
    return tracks.size();
  }

  /** Passes on all that is left. */
  void finish() {
    if (!tracks.isEmpty()) {
      int most = mostWaiting();
      tracks.values().forEach(track -> track.padTo(most));
      passWholeFrames();
    }
  }

  private void passWholeFrames() {
    int channels = address.channels();
    int[] frame = new int[tracks.size() * channels];
    if (blocks == null) {
      sink.begin(montage());
      blocks = new FrameBlocks(sink, frame.length, address.rateHz());
    }
    for (int n = tracks.values().stream().mapToInt(MoteTrack::waiting).min().orElse(0);
        n > 0;
        n--) {
      boolean standIn = false;
      int at = 0;
      for (MoteTrack track : tracks.values()) {
        MoteTrack.Row row = track.take();
        if (row.afterBreak()) {
          blocks.interruption();
        }
        System.arraycopy(row.counts(), 0, frame, at, channels);
        standIn |= row.standIn();
        at += channels;
      }
      blocks.add(frame, standIn);
    }
    blocks.flush();
  }

  private Montage montage() {
    List<Lead> leads = new ArrayList<>();
    for (int mote : tracks.keySet()) {
      for (int channel = 1; channel <= address.channels(); channel++) {
        leads.add(
            new Lead(
                "Mote " + mote + " ch " + channel,
                Lead.MICROVOLTS,
                FULL_SCALE_UV,
                MotePacket.ZERO));
      }
    }
    return new Montage(address.rateHz(), List.copyOf(leads));
  }

  private boolean gathering() {
    return blocks == null && address.motes().isEmpty();
  }

  private double seconds(long nanos) {
    return (nanos - firstNanos) / 1e9;
  }

  private int mostWaiting() {
    return tracks.values().stream().mapToInt(MoteTrack::waiting).max().orElse(0);
  }
}
