package org.hearken.app.ui.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;

class ManualTest {
  @Test
  void everyTopicAndEveryLinkFromThereLeadsToABundledHeadingOrPicture() throws IOException {
    Deque<Place> toVisit = new ArrayDeque<>(Stream.of(Topic.values()).map(Topic::place).toList());
    Set<String> read = new HashSet<>();
    while (!toVisit.isEmpty()) {
      Place place = toVisit.pop();
      List<Node> nodes = within(Manual.read(place.page())).toList();
      if (!place.anchor().isEmpty()) {
        assertThat(
                nodes.stream()
                    .filter(Heading.class::isInstance)
                    .map(heading -> Place.anchorOf(Prose.plain(heading))))
            .as("headings of %s", place.page())
            .contains(place.anchor());
      }
      for (Node node : read.add(place.page()) ? nodes : List.<Node>of()) {
        if (node instanceof Link link) {
          place.follow(link.getDestination()).ifPresent(toVisit::add);
        } else if (node instanceof Image image) {
          assertThat(Manual.find(image.getDestination())).as(image.getDestination()).isPresent();
        }
      }
    }
    assertThat(read).contains("operator-guide.md", "records.md");
  }

  @Test
  void theContentsListEveryPage() throws IOException {
    Stream<String> listed =
        within(Manual.read(Place.START.page()))
            .filter(Link.class::isInstance)
            .map(link -> ((Link) link).getDestination());
    try (Stream<Path> files = Files.list(Path.of("../../docs"))) {
      assertThat(listed)
          .containsAll(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".md") && !name.equals(Place.START.page()))
                  .toList());
    }
  }

  @Test
  void linksOutOfTheManualLeadNowhere() {
    assertThat(List.of("https://example.org/page.md", "../README.md", "images/record.png"))
        .allSatisfy(link -> assertThat(Place.START.follow(link)).isEmpty());
  }

  @Test
  void aMissingPageIsNamed() {
    assertThatThrownBy(() -> Manual.read("lost.md")).hasMessageContaining("lost.md");
  }

  private static Stream<Node> within(Node node) {
    return Stream.concat(
        Stream.of(node), Prose.children(node).stream().flatMap(ManualTest::within));
  }
}
