import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.Modifier;
import javassist.NotFoundException;

/** Arguments: the release's built tree, today's built tree, and the list of intended new types. */
public final class ReleaseGuard {
  private static final String INTERNAL = "org.jetbrains.annotations.ApiStatus$Internal";

  public static void main(String[] args) throws IOException, NotFoundException {
    List<JApiClass> classes = compare(Path.of(args[0]), Path.of(args[1]));
    List<String> faults = new ArrayList<>(undeclared(classes, Path.of(args[2])));
    List<JApiClass> broken = new ArrayList<>();
    for (JApiClass type : classes) {
      // A public type inside a package-private one was never within another program's reach.
      if (isPublic(type.getOldClass())
          && (!type.isBinaryCompatible() || !type.isSourceCompatible())) {
        broken.add(type);
      }
    }
    if (!broken.isEmpty()) {
      Options options = Options.newDefault();
      options.setOutputOnlyModifications(true);
      options.setNoAnnotations(true);
      faults.add(
          "These released types have a binary (!) or source (*) break:\n"
              + new StdoutOutputGenerator(options, broken).generate());
    }
    faults.forEach(System.err::println);
    if (!faults.isEmpty()) {
      System.exit(1);
    }
    System.out.println("The release's API is whole, and every new public type is declared.");
  }

  /** Each side's jars are taken together, so that a class may move from one to another. */
  private static List<JApiClass> compare(Path released, Path today) throws IOException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(classPath(released));
    options.setNewClassPath(classPath(today));
    return new JarArchiveComparator(options).compare(archives(released), archives(today));
  }

  private static List<JApiCmpArchive> archives(Path tree) throws IOException {
    List<Path> jars = jars(tree, "target");
    if (jars.isEmpty()) {
      throw new IOException("There are no jars under " + tree + ". Run mvn package first.");
    }
    System.out.println("Jars: " + jars.stream().map(tree::relativize).toList());
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "n.a.")).toList();
  }

  private static List<String> classPath(Path tree) throws IOException {
    return Stream.concat(jars(tree, "target").stream(), jars(tree, "target/lib").stream())
        .map(Path::toString)
        .toList();
  }

  /** The jars in this folder of every module, at any depth. */
  private static List<Path> jars(Path tree, String folder) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      return files
          .filter(file -> file.toString().endsWith(".jar") && file.getParent().endsWith(folder))
          .filter(file -> !file.toString().endsWith("-tests.jar"))
          .sorted()
          .toList();
    }
  }

  private static List<String> undeclared(List<JApiClass> classes, Path list)
      throws IOException, NotFoundException {
    Set<String> intended = new TreeSet<>(Files.readAllLines(list));
    intended.removeIf(line -> line.isBlank() || line.startsWith("#"));
    Set<String> unused = new TreeSet<>(intended);
    List<String> faults = new ArrayList<>();
    for (JApiClass type : classes) {
      if (isPublic(type.getNewClass()) && !isPublic(type.getOldClass())) {
        unused.remove(type.getFullyQualifiedName());
        if (!isDeclared(type.getNewClass().orElseThrow(), intended)) {
          faults.add(
              type.getFullyQualifiedName()
                  + " is new and public. Mark it @ApiStatus.Internal, or name it in "
                  + list);
        }
      }
    }
    unused.forEach(name -> faults.add(name + " is in " + list + ", but is no new public type"));
    return faults;
  }

  /** Whether another package can name it. */
  private static boolean isPublic(Optional<CtClass> type) throws NotFoundException {
    for (CtClass at = type.orElse(null); at != null; at = at.getDeclaringClass()) {
      if (!Modifier.isPublic(at.getModifiers()) && !Modifier.isProtected(at.getModifiers())) {
        return false;
      }
    }
    return type.isPresent();
  }

  /** What is said of a type holds for those nested in it. */
  private static boolean isDeclared(CtClass type, Set<String> intended) throws NotFoundException {
    return type != null
        && (type.hasAnnotation(INTERNAL)
            || intended.contains(type.getName())
            || isDeclared(type.getDeclaringClass(), intended));
  }
}
