package org.hearken.app.ui.filing;

import java.util.Arrays;
import java.util.function.BiConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.PasswordField;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.Records;
import org.hearken.patients.access.Operator;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Asks the signed-in operator for their password. It is hidden in a clinic that has none. */
final class SignerPassword {
  final Operator signer;
  final Node field;
  final BooleanBinding missing;
  private final PasswordField typed = new PasswordField();
  private final Records records;

  /** With {@code wanted} false it is hidden too. */
  SignerPassword(Records records, boolean wanted) {
    this.records = records;
    signer = records.operator();
    boolean asked = wanted && records.hasPasswords();
    typed.setId("signer-password");
    field = Controls.field(Messages.of("password", signer.name()), typed);
    field.setVisible(asked);
    field.setManaged(asked);
    missing =
        Bindings.createBooleanBinding(
            () -> asked && typed.getText().isEmpty(), typed.textProperty());
  }

  /** Where the password is typed, or null if none is asked for. */
  @Nullable Node input() {
    return field.isVisible() ? typed : null;
  }

  /** Empties the field, and gives work for the background that uses what was in it. */
  Runnable use(BiConsumer<Operator, char[]> work) {
    char[] password = typed.getText().toCharArray();
    typed.setText("");
    return () -> {
      try {
        work.accept(signer, password);
      } finally {
        Arrays.fill(password, ' ');
      }
    };
  }

  /** As {@link #use}, for a change that is made only if the password is right. */
  Runnable before(Runnable change) {
    return use(
        (operator, password) -> {
          records.requirePassword(operator, password);
          change.run();
        });
  }
}
