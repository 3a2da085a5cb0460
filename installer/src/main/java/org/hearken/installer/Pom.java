package org.hearken.installer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** What a library's POM, or else its parent's, says of its licence and origin. */
record Pom(Path repository, Element project) {
  /** The POM that lies beside a jar in the local repository. */
  static Pom in(Path repository, Path folder) throws IOException {
    Path artifact = Objects.requireNonNull(folder.getParent()).getFileName();
    Path file = folder.resolve(artifact + "-" + folder.getFileName() + ".pom");
    try {
      return new Pom(
          repository,
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getDocumentElement());
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file + " cannot be read", e);
    }
  }

  /** Each one's name and address. */
  List<String> licences() throws IOException {
    List<String> own =
        children(project, "licenses")
            .flatMap(list -> children(list, "license"))
            .map(one -> (text(one, "name") + " " + text(one, "url")).strip())
            .toList();
    Pom parent = own.isEmpty() ? parent() : null;
    return parent == null ? own : parent.licences();
  }

  /** The project's site, or nothing. */
  String site() throws IOException {
    String own = text(project, "url");
    Pom parent = own.isEmpty() ? parent() : null;
    return parent == null ? own : parent.site();
  }

  private @Nullable Pom parent() throws IOException {
    Element parent = children(project, "parent").findFirst().orElse(null);
    return parent == null
        ? null
        : in(
            repository,
            repository.resolve(
                Path.of(
                    text(parent, "groupId").replace('.', '/'),
                    text(parent, "artifactId"),
                    text(parent, "version"))));
  }

  private static String text(Element element, String name) {
    return children(element, name)
        .map(Node::getTextContent)
        .findFirst()
        .orElse("")
        .strip()
        .replaceAll("\\s+", " ");
  }

  private static Stream<Element> children(Element element, String name) {
    return Stream.iterate(element.getFirstChild(), Objects::nonNull, Node::getNextSibling)
        .filter(node -> node.getNodeName().equals(name))
        .map(Element.class::cast);
  }
}
