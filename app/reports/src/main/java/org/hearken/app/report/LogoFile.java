package org.hearken.app.report;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.hearken.stimulus.text.Messages;

/** Turns a picture file into the small PNG that is kept as the clinic's logo. */
public final class LogoFile {
  /** Over 300 dots an inch at the widest that a logo is printed. */
  private static final int LONGEST_SIDE = 600;

  private LogoFile() {}

  public static String pngBase64(Path file) throws IOException {
    try (ImageInputStream input = new FileImageInputStream(file.toFile())) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      ImageIO.write(fitted(read(input)), "png", png);
      return Base64.getEncoder().encodeToString(png.toByteArray());
    } catch (IOException | RuntimeException e) {
      // The decoders meet a damaged file with all kinds of unchecked exceptions.
      throw new IOException(Messages.of("logo.unreadable", file), e);
    }
  }

  private static BufferedImage read(ImageInputStream input) throws IOException {
    Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
    if (!readers.hasNext()) {
      throw new IOException("Not a known kind of picture");
    }
    ImageReader reader = readers.next();
    try {
      reader.setInput(input);
      // A poster would not fit in memory whole.
      int step = 1 + Math.max(reader.getWidth(0), reader.getHeight(0)) / (4 * LONGEST_SIDE);
      ImageReadParam thinned = reader.getDefaultReadParam();
      thinned.setSourceSubsampling(step, step, 0, 0);
      return reader.read(0, thinned);
    } finally {
      reader.dispose();
    }
  }

  private static BufferedImage fitted(BufferedImage picture) {
    double scale =
        Math.min(1, (double) LONGEST_SIDE / Math.max(picture.getWidth(), picture.getHeight()));
    int width = Math.max(1, (int) Math.round(scale * picture.getWidth()));
    int height = Math.max(1, (int) Math.round(scale * picture.getHeight()));
    BufferedImage fitted = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D canvas = fitted.createGraphics();
    canvas.drawImage(picture.getScaledInstance(width, height, Image.SCALE_SMOOTH), 0, 0, null);
    canvas.dispose();
    return fitted;
  }
}
