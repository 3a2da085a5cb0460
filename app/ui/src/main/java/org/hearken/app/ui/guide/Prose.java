package org.hearken.app.ui.guide;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;

/** The words of one paragraph, heading or table cell. */
final class Prose extends TextFlow {
  private final Function<String, Optional<Runnable>> links;

  /** {@code links} gives what a link does. One that does nothing is shown as plain words. */
  Prose(Node block, Function<String, Optional<Runnable>> links, String... styles) {
    this.links = links;
    getStyleClass().add("prose");
    addWithin(block, List.of(styles));
  }

  static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  static String plain(Node node) {
    if (node instanceof org.commonmark.node.Text text) {
      return text.getLiteral();
    }
    if (node instanceof Code code) {
      return code.getLiteral();
    }
    if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      return " ";
    }
    return children(node).stream().map(Prose::plain).collect(Collectors.joining());
  }

  private void addWithin(Node parent, List<String> styles) {
    for (Node piece : children(parent)) {
      Optional<Runnable> follow =
          piece instanceof Link link ? links.apply(link.getDestination()) : Optional.empty();
      if (follow.isPresent()) {
        Hyperlink link = new Hyperlink(plain(piece));
        link.setOnAction(event -> follow.get().run());
        getChildren().add(link);
      } else if (piece instanceof StrongEmphasis) {
        addWithin(piece, with(styles, "strong"));
      } else if (piece instanceof Emphasis) {
        addWithin(piece, with(styles, "slanted"));
      } else {
        Text words = new Text(plain(piece));
        words
            .getStyleClass()
            .addAll(with(piece instanceof Code ? with(styles, "code") : styles, "words"));
        getChildren().add(words);
      }
    }
  }

  private static List<String> with(List<String> styles, String style) {
    return Stream.concat(styles.stream(), Stream.of(style)).toList();
  }
}
