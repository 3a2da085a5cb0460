package org.hearken.app.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hearken.stimulus.Ear;

/** Notes each line and text, measured from the first pen's origin. */
public record NotingPen(List<Mark> marks, double left, double top) implements Pen {
  public record Mark(Ink ink, String text, List<Double> xy) {}

  public NotingPen() {
    this(new ArrayList<>(), 0, 0);
  }

  public List<Mark> in(Ink ink) {
    return marks.stream().filter(mark -> mark.ink() == ink).toList();
  }

  @Override
  public void line(Ink ink, double... xy) {
    marks.add(
        new Mark(
            ink,
            "",
            IntStream.range(0, xy.length)
                .mapToObj(i -> xy[i] + (i % 2 == 0 ? left : top))
                .toList()));
  }

  @Override
  public void box(Ink ink, double x, double y, double width, double height) {
    line(ink, x, y, x + width, y + height);
  }

  @Override
  public void circle(Ink ink, double x, double y, double radius) {
    line(ink, x, y);
  }

  @Override
  public void text(Ink ink, String text, double x, double baseline, Align align) {
    marks.add(new Mark(ink, text, List.of(left + x, top + baseline)));
  }

  @Override
  public double width(Ink ink, String text) {
    return 6.0 * text.length();
  }

  @Override
  public Pen at(double x, double y, Ear ear) {
    return new NotingPen(marks, left + x, top + y);
  }
}
