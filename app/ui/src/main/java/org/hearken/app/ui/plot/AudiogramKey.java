package org.hearken.app.ui.plot;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import org.hearken.app.programme.PointStatus;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;

/** Explains the marks that are on the chart, and no others. */
final class AudiogramKey extends FlowPane {
  private final Map<String, HBox> entries = new LinkedHashMap<>();

  AudiogramKey() {
    super(14, 2);
    setAlignment(Pos.CENTER);
    getStyleClass().add("key");
  }

  void explain(
      List<Threshold> thresholds,
      List<PointStatus> unfinished,
      boolean earlier,
      boolean conflicts) {
    entries.clear();
    Set<AudiogramSymbol> seen = EnumSet.noneOf(AudiogramSymbol.class);
    for (Threshold threshold : thresholds) {
      AudiogramPoint point = threshold.point();
      AudiogramSymbol symbol =
          AudiogramSymbol.of(point.ear(), point.transducer(), threshold.masked());
      if (!(threshold.estimate() instanceof Estimate.Inconclusive) && seen.add(symbol)) {
        entry(route(point, threshold.masked()))
            .add(Marks.styled(symbol.draw(), Marks.earStyle(point.ear())));
      }
    }
    thresholds.forEach(this::explainMarks);
    if (conflicts) {
      once("conflict", Marks.text(0, 0, "‡", "flag"));
    }
    for (PointStatus status : unfinished) {
      once("unfinished", Marks.text(0, 0, "…", "unfinished"));
      if (status.narrowedTo() != null) {
        once("narrowing", Marks.styled(new Rectangle(10, 14), "narrowing"));
      }
      if (status.playing() != null) {
        once("playing", Marks.styled(new Circle(3), "playing"));
      }
    }
    if (earlier) {
      once(
          "earlierVisit",
          Marks.styled(new Group(Marks.line(0, 0, 16, 0, "join")), "earlier-visit"));
    }
    getChildren().clear();
    entries.forEach(
        (name, samples) -> {
          Label label = Controls.label(Messages.of("key." + name), "caption");
          label.setGraphic(samples);
          getChildren().add(label);
        });
  }

  private void explainMarks(Threshold threshold) {
    Estimate estimate = threshold.estimate();
    if (estimate instanceof Estimate.Found found && found.interval() != null) {
      once("interval", Marks.styled(new Rectangle(5, 14), "interval"));
    } else if (estimate instanceof Estimate.Found found && found.atMost()) {
      once("atMost", Marks.text(0, 0, "↑", "flag"));
    } else if (estimate instanceof Estimate.NoResponse) {
      once("noResponse", AudiogramSymbol.arrow(threshold.point().ear()));
    } else if (estimate instanceof Estimate.Inconclusive) {
      once("inconclusive", Marks.text(0, 0, "?", "undecided"));
    }
    if (threshold.overruling() != null) {
      once("overruled", Marks.text(0, 0, "*", "flag"));
    }
    if (threshold.crossHearing()) {
      once("crossHearing", Marks.text(0, 0, "†", "flag"));
    }
  }

  private static String route(AudiogramPoint point, boolean masked) {
    if (point.transducer() == Transducer.SOUND_FIELD) {
      return "field";
    }
    return (point.transducer() == Transducer.BONE ? "bone" : "air") + (masked ? "Masked" : "");
  }

  private void once(String name, Node sample) {
    if (!entries.containsKey(name)) {
      entry(name).add(sample);
    }
  }

  private List<Node> entry(String name) {
    HBox samples = entries.computeIfAbsent(name, unused -> new HBox(3));
    samples.setAlignment(Pos.CENTER);
    return samples.getChildren();
  }
}
