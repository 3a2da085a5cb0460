package org.hearken.app.ui.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.hearken.app.plot.WaveformPlot;
import org.hearken.app.report.Wording;
import org.hearken.app.session.LiveRun;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** A column for each speech sound and a row for each level, loudest on top, on one scale. */
public final class AidedGridView extends Pane {
  private static final double LEVEL_ROOM = 78;
  private static final double HEADING_HEIGHT = 22;
  private static final double GAP = 6;
  private static final double MAX_CELL_WIDTH = 320;
  private static final double MAX_CELL_HEIGHT = 190;

  private record Place(String sound, DbSpl level) {}

  private record Drawn(Place place, AidedCell.Content content, WaveformPlot plot) {}

  private Map<Place, AidedCell.Content> contents = Map.of();
  private Map<Drawn, AidedCell> cells = Map.of();
  private List<String> sounds = List.of();
  private List<DbSpl> levels = List.of();
  private List<Run> earlier = List.of();
  private @Nullable Consumer<Run> opened;

  public AidedGridView() {
    setId("aided-grid");
    getStyleClass().addAll("plot", "aided-grid");
    setMinSize(360, 220);
    setPrefSize(560, 300);
    setAccessibleText(Messages.of("aidedGrid"));
    Marks.redrawOnResize(this, this::draw);
  }

  /** Cheap to call often: only cells that have changed are drawn again. */
  public void show(
      @Nullable AidedGrid saved, List<LiveRun> open, List<String> sounds, List<DbSpl> levels) {
    Map<Place, AidedCell.Content> now = new HashMap<>();
    for (String sound : sounds) {
      for (DbSpl level : levels) {
        Optional<LiveRun> live =
            open.stream()
                .filter(run -> Series.of(run.stimulus()).speech().equals(sound))
                .filter(run -> run.stimulus().level().equals(level))
                .findFirst();
        now.put(
            new Place(sound, level),
            AidedCell.Content.of(
                saved == null ? Optional.empty() : saved.cell(sound, level), live));
      }
    }
    if (!now.equals(contents)) {
      contents = now;
      this.sounds = List.copyOf(sounds);
      this.levels = levels.stream().sorted(Comparator.comparingDouble(db -> -db.value())).toList();
      draw();
    }
  }

  /** Draws an earlier session's averages behind those of the same stimuli. */
  public void overlay(List<Run> earlierRuns) {
    earlier = earlierRuns;
    cells = Map.of();
    draw();
  }

  /** Makes each tested cell a button. Call it before the first {@link #show}. */
  public void onOpen(Consumer<Run> action) {
    opened = action;
  }

  private void draw() {
    if (contents.isEmpty() || getWidth() <= 0) {
      getChildren().clear();
      return;
    }
    double width = Math.floor(Math.min(MAX_CELL_WIDTH, (getWidth() - LEVEL_ROOM) / sounds.size()));
    double room = getHeight() - HEADING_HEIGHT - StackLayout.AXIS_HEIGHT;
    double height = Math.floor(Math.min(Math.min(MAX_CELL_HEIGHT, width), room / levels.size()));
    List<Trace> traces =
        contents.values().stream()
            .flatMap(content -> Stream.ofNullable(content.trace()))
            .map(trace -> trace.over(earlier))
            .toList();
    WaveformPlot plot =
        new WaveformPlot(
            Trace.range(traces),
            width - GAP - 2 * AidedCell.PAD,
            height - GAP - AidedCell.TEXT_HEIGHT);
    Map<Drawn, AidedCell> before = cells;
    cells = new HashMap<>();
    List<Node> nodes = new ArrayList<>();
    for (int row = 0; row < levels.size(); row++) {
      double y = HEADING_HEIGHT + row * height;
      nodes.add(Marks.text(0, y + height / 2 + 4, Wording.level(levels.get(row)), "level"));
      for (int column = 0; column < sounds.size(); column++) {
        Place place = new Place(sounds.get(column), levels.get(row));
        Drawn drawn = new Drawn(place, Objects.requireNonNull(contents.get(place)), plot);
        AidedCell cell = Objects.requireNonNullElseGet(before.get(drawn), () -> cell(drawn));
        cells.put(drawn, cell);
        nodes.add(Marks.at(LEVEL_ROOM + column * width, y, cell));
      }
    }
    double foot = HEADING_HEIGHT + levels.size() * height;
    for (int column = 0; column < sounds.size(); column++) {
      double x = LEVEL_ROOM + column * width;
      Label name = Controls.label(sounds.get(column), "sound-name");
      name.setPrefWidth(width - GAP);
      name.relocate(x, 0);
      nodes.add(name);
      NodePen axis = new NodePen(x + AidedCell.PAD, foot);
      plot.drawAxis(axis);
      if (column == 0) {
        plot.drawUnits(axis, -LEVEL_ROOM);
      }
      nodes.add(axis);
    }
    Marks.replace(this, nodes);
  }

  private AidedCell cell(Drawn drawn) {
    AidedCell.Content content = drawn.content();
    Trace trace = content.trace();
    AidedCell cell =
        new AidedCell(
            trace == null
                ? content
                : new AidedCell.Content(
                    trace.over(earlier), content.outcome(), content.style(), content.note()),
            drawn.plot());
    cell.setAccessibleText(
        String.join(
            ", ", drawn.place().sound(), Wording.level(drawn.place().level()), content.outcome()));
    Consumer<Run> action = opened;
    Run run = trace == null ? null : trace.run();
    if (action != null && run != null) {
      cell.getStyleClass().add("opens");
      cell.setAccessibleRole(AccessibleRole.BUTTON);
      cell.setFocusTraversable(true);
      cell.setOnMouseClicked(click -> action.accept(run));
      cell.setOnKeyPressed(
          key -> {
            if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.SPACE) {
              action.accept(run);
            }
          });
    }
    return cell;
  }
}
