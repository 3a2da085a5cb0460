package org.hearken.app.ui.guide;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.text.Messages;

/** One page of the manual, laid out from its Markdown. */
final class PageView extends VBox {
  private static final double PICTURE_WIDTH = 490;

  private final Function<String, Optional<Runnable>> links;
  private final Map<String, Region> headings = new HashMap<>();

  PageView(Node document, Function<String, Optional<Runnable>> links) {
    this.links = links;
    getStyleClass().add("guide-page");
    getChildren().addAll(blocks(document));
  }

  Optional<Region> heading(String anchor) {
    return Optional.ofNullable(headings.get(anchor));
  }

  private List<Region> blocks(Node parent) {
    return Prose.children(parent).stream().map(this::block).toList();
  }

  private Region block(Node block) {
    if (block instanceof Heading heading) {
      Prose title = new Prose(heading, links, "strong");
      title.getStyleClass().add("heading-" + heading.getLevel());
      headings.putIfAbsent(Place.anchorOf(Prose.plain(heading)), title);
      return title;
    }
    if (block instanceof Paragraph) {
      return block.getFirstChild() instanceof Image image
          ? picture(image)
          : new Prose(block, links);
    }
    if (block instanceof ListBlock list) {
      return list(list);
    }
    if (block instanceof TableBlock) {
      return table(block);
    }
    if (block instanceof FencedCodeBlock code) {
      return listing(code.getLiteral());
    }
    return block instanceof IndentedCodeBlock code ? listing(code.getLiteral()) : column(block);
  }

  private VBox column(Node parent) {
    VBox column = new VBox(6);
    column.getChildren().addAll(blocks(parent));
    return column;
  }

  private Region list(ListBlock list) {
    GridPane items = new GridPane(8, 5);
    for (Node item : Prose.children(list)) {
      int row = items.getRowCount();
      Label mark =
          new Label(
              list instanceof OrderedList numbered
                  ? (numbered.getMarkerStartNumber() + row) + "."
                  : "•");
      mark.setMinWidth(USE_PREF_SIZE);
      GridPane.setValignment(mark, VPos.TOP);
      items.addRow(row, mark, column(item));
    }
    return items;
  }

  private Region table(Node table) {
    GridPane grid = new GridPane();
    List<List<Node>> rows =
        Prose.children(table).stream()
            .flatMap(part -> Prose.children(part).stream())
            .map(Prose::children)
            .toList();
    double[] shares = new double[rows.get(0).size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < shares.length; column++) {
        TableCell cell = (TableCell) rows.get(row).get(column);
        Prose words = cell.isHeader() ? new Prose(cell, links, "strong") : new Prose(cell, links);
        words.getStyleClass().add("table-box");
        grid.add(words, column, row);
        // By the root of its length, so that a long column leaves a short one room for a word.
        shares[column] = Math.max(shares[column], Math.sqrt(Prose.plain(cell).length() + 1));
      }
    }
    for (double share : shares) {
      ColumnConstraints width = new ColumnConstraints();
      width.setPercentWidth(100 * share / Arrays.stream(shares).sum());
      grid.getColumnConstraints().add(width);
    }
    return grid;
  }

  private static Region listing(String code) {
    Label listing = Controls.wrapped(code.stripTrailing(), "code", "listing");
    listing.setMaxWidth(Double.MAX_VALUE);
    return listing;
  }

  /** Its room is fixed before it has loaded, or the heading that was scrolled to would move. */
  private static Region picture(Image image) {
    ImageView view = new ImageView();
    Manual.find(image.getDestination())
        .ifPresent(
            file ->
                view.setImage(
                    new javafx.scene.image.Image(
                        file.toExternalForm(), 2 * PICTURE_WIDTH, 0, true, true, true)));
    view.setPreserveRatio(true);
    view.setFitWidth(PICTURE_WIDTH);
    view.setFitHeight(PICTURE_WIDTH * 9 / 16);
    view.setAccessibleText(Prose.plain(image));
    StackPane frame = new StackPane(view);

    frame.setMinHeight(view.getFitHeight());
    frame.setPrefHeight(view.getFitHeight());
    // Framed and named, so that a pictured Stop button is not taken for the real one.
    VBox picture =
        new VBox(4, frame, Controls.wrapped(Messages.of("picture", Prose.plain(image)), "caption"));
    picture.getStyleClass().add("picture");
    return picture;
  }
}
