package org.hearken.installer;

import java.util.List;

/** What differs between the systems. jpackage builds only for the one that it runs on. */
enum Target {
  LINUX(
      "deb",
      "png",
      "lib/runtime",
      "--linux-package-name",
      "hearken",
      "--linux-app-category",
      "science",
      "--linux-package-deps",
      "libgtk-3-0 | libgtk-3-0t64, libpango-1.0-0, libpangoft2-1.0-0, libasound2 | libasound2t64, fontconfig, fonts-dejavu-core"),
  WINDOWS(
      "msi",
      "ico",
      "runtime",
      "--win-menu",
      "--win-menu-group",
      "Hearken",
      "--win-dir-chooser",
      // A version replaces an earlier one only if this stays the same.
      "--win-upgrade-uuid",
      "6f0c1f0e-5b7d-4c43-9a55-2d8e7b1c90a4"),
  MAC("dmg", "icns", "Contents/runtime/Contents/Home", "--mac-package-identifier", "org.hearken");

  final String packageType;
  final String iconFormat;

  /** Where the Java runtime lies in the app image. */
  final String runtime;

  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> packageOptions;

  Target(String packageType, String iconFormat, String runtime, String... packageOptions) {
    this.packageType = packageType;
    this.iconFormat = iconFormat;
    this.runtime = runtime;
    this.packageOptions = List.of(packageOptions);
  }

  static Target current() {
    String name = System.getProperty("os.name");
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
  }
}
