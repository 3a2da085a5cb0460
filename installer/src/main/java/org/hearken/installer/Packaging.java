package org.hearken.installer;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;

/** Builds the app image and this system's native package, from a checkout that Maven has built. */
public final class Packaging {
  private static final String SUMMARY = "Hearing tests by cortical auditory evoked potentials";
  private static final String JAR = "hearken.jar";

  private final Target target = Target.current();
  private final Path root;
  private final Path out;
  private final Path work;
  private final String version;

  private Packaging(Path root, String version) {
    this.root = root;
    this.out = root.resolve("installer/target/dist");
    this.work = root.resolve("installer/target/work");
    this.version = version;
  }

  /** Takes the checkout, the version and the local Maven repository. */
  public static void main(String[] args) throws IOException {
    new Packaging(Path.of(args[0]).toRealPath(), args[1]).build(Path.of(args[2]));
  }

  private void build(Path repository) throws IOException {
    Folders.empty(out);
    Folders.empty(work);
    Path input = Files.createDirectory(work.resolve("input"));
    gather(input, repository);
    Path icon = work.resolve("Hearken." + target.iconFormat);
    new Icon(root.resolve("src-assets/icon.svg")).write(icon);

    System.out.println("Linking the runtime");
    Path runtime = work.resolve("runtime");
    JavaRuntime.link(runtime);
    System.out.println("Rehearsing a session, to learn which classes a start needs");
    ClassArchive.list(runtime, input.resolve(JAR), work.resolve("rehearsal"));

    System.out.println("Building the app image");
    Path image = appImage(input, runtime, icon);
    if (target == Target.LINUX) {
      Path launcher =
          Files.copy(root.resolve("installer/linux/hearken"), image.resolve("bin/hearken"));
      Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwxr-xr-x"));
    } else if (target == Target.WINDOWS) {
      // An MSI has no step after installing, so its archive holds only what is valid anywhere.
      ClassArchive.dump(image.resolve(target.runtime), input, false);
    }
    System.out.println("Building the " + target.packageType);
    nativePackage(image, icon);
    if (target == Target.LINUX) {
      // After the package, which makes its own where it is installed.
      ClassArchive.dump(image.resolve(target.runtime), image.resolve("lib/app"), true);
    }
    System.out.println("The app image and the package are in " + out);
  }

  private void gather(Path input, Path repository) throws IOException {
    Path built = root.resolve("app/target");
    Path lib = Files.createDirectory(input.resolve("lib"));
    Files.copy(built.resolve(JAR), input.resolve(JAR));
    List<Path> others = new ArrayList<>();
    for (String entry :
        Files.readString(built.resolve("libraries.txt")).strip().split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      String name = jar.getFileName().toString();
      Signatures.remove(Files.copy(jar, lib.resolve(name)));
      NativeLibraries.unpack(jar, input, target);
      if (name.startsWith("hearken-")) {
        Stylesheets.compile(lib.resolve(name), work);
      } else {
        others.add(jar);
      }
    }
    Files.writeString(
        input.resolve("THIRD-PARTY-NOTICES.txt"),
        new Notices(repository, root.resolve("installer/licences")).of(others));
  }

  private Path appImage(Path input, Path runtime, Path icon) throws IOException {
    List<Object> options =
        new ArrayList<>(
            List.of(
                "--type",
                "app-image",
                "--input",
                input,
                "--main-jar",
                JAR,
                "--runtime-image",
                runtime,
                "--icon",
                icon,
                "--java-options",
                "-DjSerialComm.library.path=$APPDIR/lib"));
    if (target == Target.WINDOWS) {
      options.addAll(
          List.of(
              "--add-launcher",
              "hearken-console=" + root.resolve("installer/windows/console.properties")));
    } else if (target == Target.MAC) {
      options.addAll(List.of("--mac-package-identifier", "org.hearken"));
    }
    jpackage(options);
    return out.resolve(target == Target.MAC ? "Hearken.app" : "Hearken");
  }

  private void nativePackage(Path image, Path icon) throws IOException {
    List<Object> options =
        new ArrayList<>(
            List.of("--type", target.packageType, "--app-image", image, "--icon", icon));
    options.addAll(target.packageOptions);
    if (target == Target.LINUX) {
      Files.copy(
          root.resolve("installer/linux/hearken.desktop"), image.resolve("lib/hearken.desktop"));
      options.addAll(List.of("--resource-dir", root.resolve("installer/linux")));
    }
    jpackage(options);
  }

  private void jpackage(List<Object> options) throws IOException {
    // macOS refuses a version that begins with 0.
    String shown = target == Target.MAC ? version.replaceFirst("^0\\.", "") : version;
    List<Object> all =
        new ArrayList<>(
            List.of(
                "--name",
                "Hearken",
                "--app-version",
                shown,
                "--vendor",
                "Hearken",
                "--description",
                SUMMARY,
                "--dest",
                out));
    all.addAll(options);
    Tool.ofJdk("jpackage", all);
  }
}
