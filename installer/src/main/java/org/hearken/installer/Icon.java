package org.hearken.installer;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** The application's icon, drawn from its SVG. Windows's and macOS's formats are lists of PNGs. */
final class Icon {
  private final SVGDocument drawing;

  Icon(Path svg) throws IOException {
    SVGDocument loaded = new SVGLoader().load(svg.toUri().toURL());
    if (loaded == null) {
      throw new IOException(svg + " is not an SVG drawing");
    }
    drawing = loaded;
  }

  /** The file's extension chooses the format. */
  void write(Path file) throws IOException {
    String name = file.toString();
    Files.write(file, name.endsWith(".ico") ? ico() : name.endsWith(".icns") ? icns() : png(256));
  }

  private byte[] ico() throws IOException {
    int[] sizes = {16, 32, 48, 256};
    ByteBuffer index = ByteBuffer.allocate(6 + 16 * sizes.length).order(ByteOrder.LITTLE_ENDIAN);
    index.putShort((short) 0).putShort((short) 1).putShort((short) sizes.length);
    ByteArrayOutputStream images = new ByteArrayOutputStream();
    for (int size : sizes) {
      byte[] png = png(size);
      // A side of 256 is written as 0. Then come no palette, one plane and 32 bits a pixel.
      index
          .put((byte) size)
          .put((byte) size)
          .putShort((short) 0)
          .putShort((short) 1)
          .putShort((short) 32);
      index.putInt(png.length).putInt(index.capacity() + images.size());
      images.write(png);
    }
    return ByteBuffer.allocate(index.capacity() + images.size())
        .put(index.array())
        .put(images.toByteArray())
        .array();
  }

  private byte[] icns() throws IOException {
    ByteArrayOutputStream images = new ByteArrayOutputStream();
    images.write(chunk("ic07", png(128)));
    images.write(chunk("ic08", png(256)));
    images.write(chunk("ic09", png(512)));
    return chunk("icns", images.toByteArray());
  }

  private static byte[] chunk(String type, byte[] content) {
    int length = 8 + content.length;
    return ByteBuffer.allocate(length)
        .put(type.getBytes(StandardCharsets.US_ASCII))
        .putInt(length)
        .put(content)
        .array();
  }

  private byte[] png(int size) throws IOException {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D canvas = image.createGraphics();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    drawing.render(null, canvas, new ViewBox(size, size));
    canvas.dispose();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    return png.toByteArray();
  }
}
