package graphstreams.report.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/** Paints into images with AWT. */
final class Raster {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, Sketch.FONT_SIZE);

  private Raster() {}

  /** A white image of {@link Sketch#SCALE} times this size, with what the painter draws on it. */
  static BufferedImage paint(int width, int height, Consumer<Graphics2D> painter) {
    BufferedImage image =
        new BufferedImage(
            Sketch.SCALE * width, Sketch.SCALE * height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    try {
      g.scale(Sketch.SCALE, Sketch.SCALE);
      g.setColor(Color.WHITE);
      g.fillRect(0, 0, width, height);
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      g.setFont(FONT);
      painter.accept(g);
    } finally {
      g.dispose();
    }
    return image;
  }

  /** Draws a letter, and so throws where AWT or fonts are missing. */
  static void trial() {
    paint(1, 1, g -> g.drawString("x", 0, 0)).flush();
  }

  static BufferedImage of(Sketch sketch) {
    return paint(sketch.width, sketch.height, g -> sketch.marks.forEach(mark -> draw(mark, g)));
  }

  private static void draw(Sketch.Mark mark, Graphics2D g) {
    if (mark instanceof Sketch.Line line) {
      Shape shape = new Line2D.Double(line.x1(), line.y1(), line.x2(), line.y2());
      draw(shape, Sketch.NONE, line.ink(), line.width(), g);
    } else if (mark instanceof Sketch.Box box) {
      double arc = 2 * box.radius();
      Shape shape =
          new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), arc, arc);
      draw(shape, box.fill(), box.ink(), 1, g);
    } else if (mark instanceof Sketch.Triangle head) {
      Path2D shape = new Path2D.Double();
      shape.moveTo(head.x1(), head.y1());
      shape.lineTo(head.x2(), head.y2());
      shape.lineTo(head.x3(), head.y3());
      draw(shape, head.fill(), Sketch.NONE, 1, g);
    } else if (mark instanceof Sketch.Text text) {
      double share =
          switch (text.anchor()) {
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
          };
      g.setFont(FONT.deriveFont((float) text.size()));
      double left = text.x() - share * g.getFontMetrics().stringWidth(text.text());
      g.setColor(new Color(text.ink()));
      g.drawString(text.text(), (float) left, (float) text.baseline());
    }
  }

  private static void draw(Shape shape, int fill, int ink, double width, Graphics2D g) {
    if (fill != Sketch.NONE) {
      g.setColor(new Color(fill));
      g.fill(shape);
    }
    if (ink != Sketch.NONE) {
      g.setColor(new Color(ink));
      g.setStroke(new BasicStroke((float) width));
      g.draw(shape);
    }
  }
}
