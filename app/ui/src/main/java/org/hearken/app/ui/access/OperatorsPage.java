package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Sheet;
import org.hearken.app.ui.common.Tables;
import org.hearken.patients.ClinicDetails;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.Operator;
import org.hearken.patients.access.Role;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The clinic's operators and its recovery key, for an administrator. */
public final class OperatorsPage extends VBox {
  private final Form form = new Form("operators-notice");
  private final ObservableList<Operator> operators = FXCollections.observableArrayList();
  private final TableView<Operator> table =
      Tables.of("operators", Messages.of("operators"), operators);
  private final SignedIn signedIn;
  private final Path dataFolder;

  public OperatorsPage(SignedIn signedIn, Path dataFolder) {
    this.signedIn = signedIn;
    this.dataFolder = dataFolder;
    Tables.addColumn(table, Messages.of("name"), 400, Operator::name);
    Tables.addColumn(table, Messages.of("role"), 200, one -> Messages.of("role." + one.role()));
    HBox ofChosen =
        Controls.row(
            Controls.button(
                "reset-password",
                Messages.of("operators.password"),
                Feather.KEY,
                () -> edit(chosen())),
            Controls.button(
                "switch-role", Messages.of("operators.role"), Feather.SHIELD, this::switchRole),
            Controls.button(
                "remove-operator", Messages.of("remove"), Feather.USER_MINUS, this::remove));
    ObservableValue<Operator> selected = table.getSelectionModel().selectedItemProperty();
    ofChosen.disableProperty().bind(selected.map(this::isMe).orElse(true));
    VBox card =
        Controls.card(
            Controls.wrapped(Messages.of("operators.use"), Styles.TEXT_MUTED),
            table,
            form.notice,
            Controls.row(
                Controls.primary(
                    "add-operator",
                    Messages.of("operators.add"),
                    Feather.USER_PLUS,
                    () -> edit(null)),
                ofChosen,
                form.progress(),
                Controls.spacer(),
                Controls.button(
                    "new-key", Messages.of("key.new"), Feather.REFRESH_CW, this::askForKey)));
    setVgrow(card, Priority.ALWAYS);
    getChildren().add(card);
    reload();
  }

  private boolean isMe(Operator operator) {
    return operator.id().equals(signedIn.access().operator().id());
  }

  private Operator chosen() {
    return table.getSelectionModel().getSelectedItem();
  }

  private void reload() {
    Background.IN_ORDER.call(() -> signedIn.keys().operators(), operators::setAll, form::refuse);
  }

  private void saved() {
    form.confirm(Messages.of("saved"));
    reload();
  }

  private void edit(@Nullable Operator operator) {
    new OperatorSheet(signedIn, operator, this::saved).show(this);
  }

  private void switchRole() {
    Operator operator = chosen();
    Role role = operator.isAdministrator() ? Role.AUDIOLOGIST : Role.ADMINISTRATOR;
    ask(
        Messages.of("operators.make." + role, operator.name()),
        "operators.use",
        "operators.role",
        as -> form.run(() -> signedIn.keys().setRole(as, operator.id(), role), this::saved));
  }

  private void remove() {
    Operator operator = chosen();
    ask(
        Messages.of("operators.remove", operator.name()),
        "operators.removeText",
        "remove",
        as -> form.run(() -> signedIn.keys().remove(as, operator.id()), this::saved));
  }

  private void askForKey() {
    // This page may be out of the scene by the time that the key is made.
    Node root = getScene().getRoot();
    ask(
        Messages.of("key.newTitle"),
        "key.newText",
        "key.newConfirm",
        as ->
            form.submit(
                () ->
                    Map.entry(
                        signedIn.records().clinicDetails(), signedIn.keys().replaceRecoveryKey(as)),
                made -> showKey(root, made.getKey(), made.getValue())));
  }

  /** It acts as whoever confirms, who after a lock may be another than the one who asked. */
  private void ask(String title, String textKey, String actionKey, Consumer<Access> confirmed) {
    Confirmation.ask(
        this,
        title,
        Messages.of(textKey),
        Messages.of(actionKey),
        () -> confirmed.accept(signedIn.access()));
  }

  private void showKey(Node root, ClinicDetails clinic, String key) {
    StackPane content = new StackPane();
    content.setStyle("-fx-padding: 0");
    Sheet sheet = Sheet.show(root, content, content);
    content.getChildren().add(new RecoveryKeyView(clinic, key, true, dataFolder, sheet::close));
    // The key makes an administrator, so it is not for whoever unlocks the window next.
    Operator maker = signedIn.access().operator();
    Controls.showWhile(content, signedIn.operator().map(maker::equals));
    content.visibleProperty().addListener((unused, old, now) -> sheet.close());
  }
}
