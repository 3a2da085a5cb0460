package org.hearken.app.ui.monitor;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.text.TextAlignment;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.Montage;
import org.hearken.analysis.monitor.MinMax;
import org.hearken.app.monitor.Picture;
import org.hearken.stimulus.text.Messages;

/** The chosen channels, one above another, with the newest samples on the right. */
final class TraceView extends Sketch {
  private static final double LEFT = 84;
  private static final double AXIS = 18;
  private static final int DIVISIONS = 5;

  private final ScopeViewModel model;
  private final BooleanProperty running;

  TraceView(ScopeViewModel model, BooleanProperty running) {
    this.model = model;
    this.running = running;
    setId("monitor-traces");
    setAccessibleText(Messages.of("traces"));
    model.picture.addListener((unused, old, now) -> repaint());
    model.scaleUv.addListener((unused, old, now) -> repaint());
    running.addListener((unused, old, now) -> repaint());
  }

  @Override
  void paint() {
    Picture picture = model.picture.get();
    Montage montage = model.montage.get();
    if (picture == null || montage == null) {
      words(
          Messages.of(running.get() ? "waiting" : "idle"),
          getWidth() / 2,
          getHeight() / 2,
          TextAlignment.CENTER);
      return;
    }
    double bottom = getHeight() - AXIS;
    for (int i = 0; i <= DIVISIONS; i++) {
      double x = LEFT + (getWidth() - 1 - LEFT) * i / DIVISIONS;
      use(Ink.GRID);
      box(x, 0, x, bottom);
      words(
          Messages.of("seconds", picture.settings().seconds() * (i - DIVISIONS) / DIVISIONS),
          x,
          getHeight() - 3,
          i == DIVISIONS ? TextAlignment.RIGHT : TextAlignment.CENTER);
    }
    double height = bottom / picture.traces().size();
    for (int i = 0; i < picture.traces().size(); i++) {
      lane(
          montage.leads().get(picture.settings().channels().get(i)),
          picture.traces().get(i),
          i * height,
          height);
    }
  }

  private void lane(Lead lead, MinMax.Columns trace, double top, double height) {
    DoubleSummaryStatistics range = extremes(trace).summaryStatistics();
    double centre = range.getCount() == 0 ? 0 : (range.getMin() + range.getMax()) / 2;
    boolean fixed = model.scaleUv.get() > 0 && lead.unit().equals(Lead.MICROVOLTS);
    double reach =
        fixed ? model.scaleUv.get() : roundUp(Math.max(lead.perCount(), range.getMax() - centre));
    double zero = fixed && range.getCount() > 0 ? range.getAverage() : centre;
    double middle = top + height / 2;
    String scale = Messages.of("range", reach, unit(lead));
    boolean roomy = height >= 26;
    pen.setTextAlign(TextAlignment.LEFT);
    use(Ink.WORDS);
    pen.fillText(
        roomy ? lead.label() : lead.label() + " " + scale, 0, middle + (roomy ? -2 : 4), LEFT - 4);
    if (roomy) {
      pen.fillText(scale, 0, middle + 11, LEFT - 4);
    }
    columns(
        trace,
        LEFT,
        getWidth(),
        top,
        top + height,
        value -> middle - (height / 2 - 1) * Math.max(-1, Math.min(1, (value - zero) / reach)));
  }

  /** To 1, 2 or 5 of a power of ten, so that the scale seldom changes. */
  private static double roundUp(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    return decade
        * DoubleStream.of(1, 2, 5).filter(n -> n * decade >= value).findFirst().orElse(10);
  }
}
