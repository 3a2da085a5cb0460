package org.hearken.app.ui.plot;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.app.plot.DisplayFilter;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.plot.LargeViewModel.Showing;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * One sound's waveforms in both ears, with zoom, gain, a cursor and display filters. It is part of
 * its screen and covers nothing, so STOP SOUND and Esc work as ever.
 */
@ApiStatus.Internal
public final class LargeView extends VBox {
  private final LargeViewModel model = new LargeViewModel();
  private final Map<Ear, EarPane> panes = new EnumMap<>(Ear.class);
  private final FlowPane tools = new FlowPane(8, 4);
  private final HBox ears = new HBox(12);
  private final Label description = Controls.shortened("");
  private final Label reading = Controls.label("", Styles.TEXT_BOLD);
  private final Label help = Controls.wrapped("", "caption");
  private boolean stale = true;

  /** The display filters lie within the {@code band} that the analysis passes. */
  public LargeView(Paradigm.Band band) {
    super(4);
    setId("large-view");
    getStyleClass().addAll("plot", "large-view");
    ears.setId("large-traces");
    ears.getStyleClass().add("traces");
    ears.setFocusTraversable(true);
    ears.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    ears.setAccessibleHelp(Messages.of("large.keys"));
    ears.setMinHeight(120);
    ears.setOnKeyPressed(this::press);
    ears.setOnMousePressed(press -> ears.requestFocus());
    ears.setOnScroll(
        wheel -> {
          model.zoom((int) Math.signum(wheel.getDeltaY()));
          wheel.consume();
        });
    setVgrow(ears, Priority.ALWAYS);
    description.setId("large-description");
    description.getTooltip().textProperty().bind(description.textProperty());
    reading.setId("large-reading");
    reading.setMinWidth(USE_PREF_SIZE);
    help.setId("large-help");
    getChildren()
        .addAll(tools(band), ears, Controls.row(description, Controls.spacer(), reading), help);
    Stream.<ObservableValue<?>>of(
            model.shown,
            model.chosen,
            model.range,
            model.showing,
            model.halves,
            model.highPassHz,
            model.lowPassHz)
        .forEach(
            source ->
                source.addListener(
                    (unused, old, now) -> {
                      stale = true;
                      requestLayout();
                    }));
    model.cursorMs.subscribe(ms -> read());
  }

  /** Cheap to call often. An excluded run is left out, since it would pass for a repeat. */
  public void show(List<Run> saved, List<WaveformStack.Live> open) {
    model.show(
        Stream.concat(
                saved.stream().filter(run -> !run.excluded()).map(Trace::of),
                open.stream().map(live -> Trace.live(live.stimulus(), live.result())))
            .toList());
  }

  /** Goes to this stimulus, and to the saved run of it if one is given. */
  public void reveal(Stimulus stimulus, @Nullable Run run) {
    model.reveal(stimulus, run == null ? null : run.id());
  }

  /** Puts a control after the view's own. */
  public void addTool(Node tool) {
    tools.getChildren().add(tool);
  }

  public void focusTraces() {
    ears.requestFocus();
  }

  /** Draws once for a frame, however many things have changed. */
  @Override
  protected void layoutChildren() {
    if (stale) {
      stale = false;
      List<EarPane> wanted =
          model.ears().stream()
              .map(ear -> panes.computeIfAbsent(ear, first -> new EarPane(model, ear)))
              .toList();
      if (!wanted.equals(ears.getChildren())) {
        ears.getChildren().setAll(wanted);
      }
      wanted.forEach(EarPane::draw);
      description.setText(model.description());
      help.setText(
          Messages.of(
              model.showing.get() == Showing.AGAINST_LEVEL
                  ? "large.againstLevel"
                  : model.filter().equals(DisplayFilter.NONE) ? "large.keys" : "large.filtered"));
      read();
      applyCss();
    }
    super.layoutChildren();
  }

  private void read() {
    reading.setText(model.reading());
    ears.setAccessibleText(description.getText() + ". " + reading.getText());
    panes.values().forEach(EarPane::drawCursor);
  }

  private Node tools(Paradigm.Band band) {
    ComboBox<Series> sound = choice("sound", List.of(), model.sound, Series::sound);
    sound.setItems(model.sounds);
    sound.setPrefWidth(150);
    tools
        .getChildren()
        .addAll(
            sound,
            choice(
                "showing",
                List.of(Showing.values()),
                model.showing,
                one -> Messages.of("large.showing." + one)),
            button("zoomOut", Feather.ZOOM_OUT, () -> model.zoom(-1)),
            button("zoomIn", Feather.ZOOM_IN, () -> model.zoom(1)),
            button("smaller", Feather.CHEVRONS_DOWN, () -> model.gain(-1)),
            button("larger", Feather.CHEVRONS_UP, () -> model.gain(1)),
            filter("highPass", DisplayFilter.highPassesHz(band), model.highPassHz),
            filter("lowPass", DisplayFilter.lowPassesHz(band), model.lowPassHz),
            Controls.tick("large-halves", Messages.of("large.halves"), model.halves),
            button("reset", Feather.ROTATE_CCW, model::reset));
    tools.setPrefWrapLength(900);
    return tools;
  }

  private static Node filter(String name, List<Double> cornersHz, ObjectProperty<Double> chosen) {
    return choice(
        name,
        cornersHz,
        chosen,
        hz -> Messages.of("large." + name + (hz == 0 ? ".off" : ".at"), hz));
  }

  private static <T> ComboBox<T> choice(
      String name, List<T> options, ObjectProperty<T> chosen, Function<T, String> wording) {
    ComboBox<T> box = Controls.choice("large-" + name, options, chosen, wording);
    box.setAccessibleText(Messages.of("large." + name));
    box.getStyleClass().add(Styles.SMALL);
    return box;
  }

  private static Button button(String name, Feather icon, Runnable action) {
    Button button = Controls.button("large-" + name, Messages.of("large." + name), icon, action);
    button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    button.setTooltip(new Tooltip(button.getText()));
    button.getStyleClass().addAll(Styles.SMALL, Styles.BUTTON_ICON);
    return button;
  }

  private void press(KeyEvent key) {
    if (key.isShortcutDown() || key.isAltDown()) {
      return;
    }
    int samples = key.isShiftDown() ? 10 : 1;
    switch (key.getCode()) {
      case LEFT -> model.moveCursor(-samples);
      case RIGHT -> model.moveCursor(samples);
      case UP -> model.chooseNext(-1);
      case DOWN -> model.chooseNext(1);
      case P -> model.cursorToNextPeak();
      case PLUS, EQUALS, ADD -> model.zoom(1);
      case MINUS, SUBTRACT -> model.zoom(-1);
      case PAGE_UP -> model.gain(1);
      case PAGE_DOWN -> model.gain(-1);
      case HOME -> model.reset();
      default -> {
        return;
      }
    }
    key.consume();
  }
}
