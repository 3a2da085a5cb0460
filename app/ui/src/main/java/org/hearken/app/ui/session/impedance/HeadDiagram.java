package org.hearken.app.ui.session.impedance;

import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.SVGPath;
import org.hearken.patients.Impedances;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** A head in profile with the three electrodes where they belong, each with its reading. */
final class HeadDiagram extends Pane {
  private static final String PROFILE =
      "M312 385 C314 360 312 340 305 322 C285 326 262 330 250 322 C240 315 244 302 242 294"
          + " C236 290 236 285 241 281 C234 277 234 272 238 266 C240 261 239 256 236 253"
          + " C228 251 219 247 221 239 C226 226 238 210 241 196 C242 188 237 182 238 170"
          + " C240 110 285 70 355 70 C425 70 475 115 475 185 C475 225 455 255 438 280"
          + " C428 300 430 345 442 385";
  private static final String EAR_AND_EYE =
      "M355 205 C358 186 384 184 387 206 C389 222 378 234 372 244 C367 252 356 249 356 240"
          + " M365 208 C368 198 378 200 377 211 C376 218 370 220 368 227 M256 203 q10 7 22 0";
  private static final double CARD_WIDTH = 190;

  private final Electrode active;
  private final Electrode reference;

  HeadDiagram() {
    setId("head-diagram");
    setMinSize(716, 395);
    setMaxSize(716, 395);
    getChildren().addAll(path(PROFILE, "head"), path(EAR_AND_EYE, "head-features"));
    active = place("active", 355, 70, 525);
    reference = place("reference", 401, 250, 525);
    place("ground", 254, 128, 5).showNote(Messages.of("ground.note"));
    show(null);
  }

  void show(@Nullable Impedances impedances) {
    if (impedances == null) {
      active.showNoReading();
      reference.showNoReading();
    } else {
      active.show(impedances.activeKOhm(), impedances.activeVerdict());
      reference.show(impedances.referenceKOhm(), impedances.referenceVerdict());
    }
  }

  private Electrode place(String name, double x, double y, double cardLeft) {
    Electrode electrode = new Electrode(name);
    Line lead = new Line(x, y, cardLeft < x ? cardLeft + CARD_WIDTH : cardLeft, y);
    lead.getStyleClass().add("electrode-lead");
    electrode.disc().relocate(x - Electrode.DISC_PX / 2, y - Electrode.DISC_PX / 2);
    electrode.card().setPrefWidth(CARD_WIDTH);
    electrode.card().relocate(cardLeft, y - 48);
    getChildren().addAll(lead, electrode.disc(), electrode.card());
    return electrode;
  }

  private static SVGPath path(String content, String styleClass) {
    SVGPath path = new SVGPath();
    path.setContent(content);
    path.getStyleClass().add(styleClass);
    return path;
  }
}
