package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.AccessException;
import org.hearken.patients.access.KeyRing;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Asks for a name and password, at the start and at the lock. */
public final class SignInView extends StackPane {
  private record Answer(@Nullable Access access, String refusal, Duration delay) {}

  private final Form form = new Form("sign-in-notice");
  private final TextField name = Form.text("operator-name");
  private final PasswordField password = Form.password("password");
  private final IntegerProperty secondsLeft = new SimpleIntegerProperty();
  private final Timeline countdown = new Timeline();
  private final Supplier<KeyRing> keys;
  private final Consumer<Access> admitted;

  /** The keys are asked for off the FX thread, at each attempt. */
  public SignInView(
      String title, String lastName, Supplier<KeyRing> keys, Consumer<Access> admitted) {
    this.keys = keys;
    this.admitted = admitted;
    name.setText(lastName);
    name.setOnAction(event -> password.requestFocus());
    // The wait belongs to a name, so one operator's mistakes do not hold up another.
    name.textProperty().addListener((unused, old, now) -> waitFor(Duration.ZERO));
    password.setOnAction(event -> signIn());
    countdown
        .getKeyFrames()
        .add(
            new KeyFrame(
                javafx.util.Duration.seconds(1), tick -> secondsLeft.set(secondsLeft.get() - 1)));
    Label waiting = Controls.label("", "problem");
    waiting.setId("sign-in-wait");
    waiting.textProperty().bind(secondsLeft.map(seconds -> Messages.of("signIn.wait", seconds)));
    Controls.showWhile(waiting, secondsLeft.greaterThan(0));
    Button enter = Controls.primary("sign-in", Messages.of("signIn"), Feather.LOG_IN, this::signIn);
    enter.disableProperty().bind(secondsLeft.greaterThan(0));
    getChildren()
        .add(
            Form.panel(
                420,
                Controls.label(title, Styles.TITLE_3),
                Controls.field(Messages.of("name"), name),
                Controls.field(Messages.of("password"), password),
                form.notice,
                Controls.row(enter, form.progress(), waiting),
                Form.link("forgot-password", Messages.of("signIn.forgot"), this::recover)));
    Platform.runLater((lastName.isEmpty() ? name : password)::requestFocus);
  }

  private void signIn() {
    if (secondsLeft.get() > 0 || form.busy.get()) {
      return;
    }
    if (name.getText().isBlank() || password.getText().isEmpty()) {
      form.refuse(Messages.of("signIn.missing"));
      return;
    }
    String typedName = name.getText();
    char[] typed = password.getText().toCharArray();
    password.setText("");
    form.submit(() -> attempt(typedName, typed), this::answer);
  }

  private Answer attempt(String typedName, char[] typed) {
    try {
      return new Answer(keys.get().signIn(typedName, typed), "", Duration.ZERO);
    } catch (AccessException e) {
      return new Answer(null, Background.messageOf(e), e.retryAfter());
    } finally {
      Arrays.fill(typed, ' ');
    }
  }

  private void answer(Answer answer) {
    Access access = answer.access();
    if (access != null) {
      admit(access);
    } else {
      form.refuse(answer.refusal());
      waitFor(answer.delay());
      password.requestFocus();
    }
  }

  private void admit(Access access) {
    setDisable(true);
    admitted.accept(access);
  }

  private void waitFor(Duration delay) {
    countdown.stop();
    secondsLeft.set((int) Math.ceil(delay.toMillis() / 1000.0));
    if (secondsLeft.get() > 0) {
      countdown.setCycleCount(secondsLeft.get());
      countdown.playFromStart();
    }
  }

  private void recover() {
    Node panel = getChildren().get(0);
    Runnable back = () -> getChildren().setAll(panel);
    getChildren().setAll(new ForgottenPasswordView(name.getText(), keys, this::admit, back));
  }
}
