package org.hearken.app.ui.access;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.hearken.app.report.LogoFile;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.ClinicDetails;
import org.hearken.patients.ClinicDetails.Paper;
import org.hearken.patients.DateStyle;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The clinic's name, logo, paper size, order of dates and mains frequency. */
final class ClinicFields extends VBox {
  private final Form form;
  private final TextField name = Form.text("clinic-name");
  private final ObjectProperty<@Nullable String> logo = new SimpleObjectProperty<>();
  private final ObjectProperty<Paper> paper = new SimpleObjectProperty<>(Paper.A4);
  private final ObjectProperty<Integer> mainsHz = new SimpleObjectProperty<>(50);
  private final ObjectProperty<DateStyle> dates = new SimpleObjectProperty<>(DateStyle.NOT_CHOSEN);

  ClinicFields(Form form) {
    super(10);
    this.form = form;
    getChildren()
        .addAll(
            Controls.field(Messages.of("clinic.name"), name),
            new VBox(4, Controls.label(Messages.of("clinic.logo"), "caption"), logoRow()),
            Controls.row(
                Controls.field(
                    Messages.of("clinic.paper"),
                    Controls.choice(
                        "paper",
                        List.of(Paper.values()),
                        paper,
                        one -> Messages.of("paper." + one))),
                Controls.field(
                    Messages.of("clinic.dates"),
                    Controls.choice(
                        "date-order",
                        List.of(DateStyle.values()),
                        dates,
                        one -> Messages.of("dates." + one))),
                Controls.field(
                    Messages.of("clinic.mains"),
                    Controls.choice(
                        "mains",
                        ClinicDetails.MAINS_HZ,
                        mainsHz,
                        hz -> Messages.of("hertz", hz)))));
  }

  void show(ClinicDetails details) {
    name.setText(details.name());
    logo.set(details.logoPngBase64());
    paper.set(details.paper());
    dates.set(details.dates());
    mainsHz.set(details.mainsHz());
  }

  /** Empty, with the reason shown on the form, if there is no name. */
  Optional<ClinicDetails> typed() {
    if (name.getText().isBlank()) {
      form.refuse(Messages.of("clinic.nameMissing"));
      name.requestFocus();
      return Optional.empty();
    }
    return Optional.of(
        new ClinicDetails(
            name.getText().strip(), logo.get(), paper.get(), mainsHz.get(), dates.get()));
  }

  Node firstField() {
    return name;
  }

  private HBox logoRow() {
    ImageView preview = new ImageView();
    preview.setFitWidth(110);
    preview.setFitHeight(32);
    preview.setPreserveRatio(true);
    preview.setAccessibleText(Messages.of("clinic.logo"));
    preview
        .imageProperty()
        .bind(
            logo.map(png -> new Image(new ByteArrayInputStream(Base64.getDecoder().decode(png)))));
    Button remove =
        Controls.button("remove-logo", Messages.of("remove"), Feather.X, () -> logo.set(null));
    Controls.showWhile(preview, logo.isNotNull());
    Controls.showWhile(remove, logo.isNotNull());
    return Controls.row(
        Controls.button("choose-logo", Messages.of("logo.choose"), Feather.IMAGE, this::chooseLogo),
        preview,
        remove);
  }

  private void chooseLogo() {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(Messages.of("clinic.logo"));
    List<String> patterns =
        Stream.of("*.png", "*.jpg", "*.jpeg", "*.gif", "*.bmp")
            .flatMap(pattern -> Stream.of(pattern, pattern.toUpperCase(Locale.ROOT)))
            .toList();
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter(Messages.of("logo.kind"), patterns));
    File file = chooser.showOpenDialog(getScene().getWindow());
    if (file != null) {
      form.submit(() -> LogoFile.pngBase64(file.toPath()), logo::set);
    }
  }
}
