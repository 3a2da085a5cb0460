package org.hearken.app.recording;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.hearken.acquisition.files.Event;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.paradigm.Paradigm;

/** Marks as annotation texts. A stimulus is its bare label, so other programs can epoch on it. */
final class MarkText {

  private static final String BEGIN = "Hearken run ";
  private static final String PARADIGM = "Hearken paradigm ";
  private static final String DROPPED = "Hearken dropped ";
  private static final String END = "Hearken end ";
  private static final String BRIDGED = "Hearken bridged";
  private static final String SOFTWARE_TIMED = "Hearken software timing";
  private static final String AS_ANALYSED = "-";

  /** MNE leaves out epochs that touch an annotation beginning with BAD. */
  private static final String GAP = "BAD_gap";

  /** Made on first use: it takes long, and another program's recording never needs it. */
  private static final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper();
  }

  private MarkText() {}

  static boolean beginsRun(Event event) {
    return event.label().startsWith(BEGIN);
  }

  static String of(Mark mark) {
    if (mark instanceof Mark.Begin begin) {
      ObjectNode header = Json.MAPPER.valueToTree(begin.header());
      header.withObjectProperty("settings").remove("paradigm");
      return BEGIN + header;
    } else if (mark instanceof Mark.ParadigmPart part) {
      return PARADIGM + part.json();
    } else if (mark instanceof Mark.Stimulus stimulus) {
      return stimulus.label();
    } else if (mark instanceof Mark.Dropped dropped) {
      return DROPPED + dropped.why() + " " + dropped.label();
    } else if (mark instanceof Mark.End end) {
      return END + (end.overriding() == null ? AS_ANALYSED : end.overriding()) + " " + end.label();
    } else if (mark instanceof Mark.SoftwareTimed) {
      return SOFTWARE_TIMED;
    }
    return mark instanceof Mark.Gap ? GAP : BRIDGED;
  }

  /** In ASCII, and with no space that a reader could trim from the end of a piece. */
  static String json(Paradigm paradigm) {
    try {
      return Json.MAPPER
          .writer()
          .with(JsonWriteFeature.ESCAPE_NON_ASCII)
          .writeValueAsString(paradigm)
          .replace(" ", "\\u0020");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Paradigm paradigm(String json, Event run) throws IOException {
    try {
      return Json.MAPPER.readValue(json, Paradigm.class);
    } catch (JsonProcessingException e) {
      throw damaged(run, e);
    }
  }

  private static IOException damaged(Event event, Exception cause) {
    return new IOException(
        "the annotation at " + event.seconds() + " s is damaged, or from a newer Hearken", cause);
  }

  static long frames(Mark mark) {
    if (mark instanceof Mark.Gap gap) {
      return gap.frames();
    }
    return mark instanceof Mark.Bridged bridged ? bridged.frames() : 0;
  }

  static Mark parse(Event event, double rateHz) throws IOException {
    String text = event.label();
    long frames = Math.round(event.durationSeconds() * rateHz);
    try {
      if (beginsRun(event)) {
        return new Mark.Begin(
            Json.MAPPER.readValue(text.substring(BEGIN.length()), RunHeader.class));
      } else if (text.startsWith(PARADIGM)) {
        return new Mark.ParadigmPart(text.substring(PARADIGM.length()));
      } else if (text.startsWith(DROPPED)) {
        String[] words = text.substring(DROPPED.length()).split(" ", 2);
        return new Mark.Dropped(words[1], DropReason.valueOf(words[0]));
      } else if (text.startsWith(END)) {
        String[] words = text.substring(END.length()).split(" ", 2);
        return new Mark.End(
            words[1], words[0].equals(AS_ANALYSED) ? null : Grounds.valueOf(words[0]));
      }
    } catch (JsonProcessingException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw damaged(event, e);
    }
    return switch (text) {
      case GAP -> new Mark.Gap(frames);
      case SOFTWARE_TIMED -> new Mark.SoftwareTimed();
      case BRIDGED -> new Mark.Bridged(frames);
      default -> new Mark.Stimulus(text);
    };
  }
}
