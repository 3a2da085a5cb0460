package org.hearken.app.ui;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import org.hearken.app.ui.access.SignInView;
import org.hearken.stimulus.text.Messages;
import org.slf4j.LoggerFactory;

/**
 * Loads the first screen's classes while JavaFX waits for the desktop. It initialises none of
 * JavaFX's, because two threads that do so can wait for each other for ever.
 */
final class Preloader implements Runnable {
  /** Only an installed Hearken has this list. */
  private static final String LIST = "/first-classes.txt";

  private Preloader() {}

  static void start() {
    Thread thread = new Thread(new Preloader(), "hearken-preloader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    loadClasses();
    LoggerFactory.getILoggerFactory();
    // The words and number formats, and the random name of the icon font's temporary file.
    Messages.ofPackage(SignInView.class, "signIn.wait", 0);
    new SecureRandom().nextLong();
  }

  private static void loadClasses() {
    try (InputStream list = Preloader.class.getResourceAsStream(LIST)) {
      if (list != null) {
        for (String name :
            new String(list.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
          load(name);
        }
      }
    } catch (IOException e) {
      // The start is only slower.
    }
  }

  private static void load(String name) {
    try {
      // Asking for its members links it.
      Constructor<?>[] unused =
          Class.forName(name, false, Preloader.class.getClassLoader()).getDeclaredConstructors();
    } catch (ClassNotFoundException | LinkageError e) {
      // A library may have been replaced since the list was made.
    }
  }
}
