package graphstreams.report.draw;

import graphstreams.Internal;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** A small drawing of lines, boxes, arrowheads and words, for a page or for a window. */
@Internal
public final class Sketch {
  /** The pixels of an {@link #image} for each pixel of a page, so that it is sharp when scaled. */
  public static final int SCALE = 2;

  /** The colour of an outline or a filling that is left out. */
  static final int NONE = -1;

  static final int FONT_SIZE = 11;

  /** Which part of a text stands at its place. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** One shape. */
  sealed interface Mark {}

  record Line(double x1, double y1, double x2, double y2, int ink, double width) implements Mark {}

  record Box(double x, double y, double width, double height, double radius, int fill, int ink)
      implements Mark {}

  record Triangle(double x1, double y1, double x2, double y2, double x3, double y3, int fill)
      implements Mark {}

  /** Words whose middle is at height {@code y}. */
  record Text(double x, double y, String text, Anchor anchor, int ink, int size) implements Mark {
    double baseline() {
      return y + 0.36 * size;
    }
  }

  final int width;
  final int height;
  final List<Mark> marks = new ArrayList<>();

  Sketch(double width, double height) {
    this.width = (int) Math.ceil(width);
    this.height = (int) Math.ceil(height);
  }

  /** A generous guess, as the reader's font is not known. */
  static double widthOf(String text) {
    return FONT_SIZE
        * text.codePoints()
            .mapToDouble(c -> c > 0x2e80 ? 1 : Character.isUpperCase(c) ? 0.72 : 0.6)
            .sum();
  }

  void add(Mark mark) {
    marks.add(mark);
  }

  void text(double x, double y, String text, Anchor anchor, int ink) {
    add(new Text(x, y, text, anchor, ink, FONT_SIZE));
  }

  /** The same drawing, so many times as large. */
  Sketch scaled(double by) {
    Sketch copy = new Sketch(by * width, by * height);
    marks.forEach(mark -> copy.add(scaled(mark, by)));
    return copy;
  }

  private static Mark scaled(Mark mark, double by) {
    if (mark instanceof Line at) {
      return new Line(by * at.x1, by * at.y1, by * at.x2, by * at.y2, at.ink, by * at.width);
    } else if (mark instanceof Box at) {
      return new Box(
          by * at.x, by * at.y, by * at.width, by * at.height, by * at.radius, at.fill, at.ink);
    } else if (mark instanceof Triangle at) {
      return new Triangle(
          by * at.x1, by * at.y1, by * at.x2, by * at.y2, by * at.x3, by * at.y3, at.fill);
    }
    Text at = (Text) mark;
    return new Text(
        by * at.x, by * at.y, at.text, at.anchor, at.ink, (int) Math.ceil(by * at.size));
  }

  /** The drawing on white, at {@link #SCALE} times its size. It needs AWT and a font. */
  public BufferedImage image() {
    return Raster.of(this);
  }

  /** One {@code svg} element, in which all text is escaped. It needs neither AWT nor a font. */
  public String svg() {
    StringBuilder svg = new StringBuilder();
    open(svg, "svg", "width", width, "height", height, "viewBox", "0 0 " + width + " " + height);
    svg.append('>');
    marks.forEach(mark -> write(mark, svg));
    return svg.append("</svg>").toString();
  }

  private static void write(Mark mark, StringBuilder svg) {
    if (mark instanceof Line line) {
      String path = "M" + point(line.x1, line.y1) + "L" + point(line.x2, line.y2);
      open(svg, "path", "d", path, "stroke", paint(line.ink), "stroke-width", line.width);
      svg.append("/>");
    } else if (mark instanceof Box box) {
      open(svg, "rect", "x", box.x, "y", box.y, "width", box.width, "height", box.height);
      attributes(svg, "rx", box.radius, "fill", paint(box.fill), "stroke", paint(box.ink));
      svg.append("/>");
    } else if (mark instanceof Triangle head) {
      String corners =
          point(head.x1, head.y1) + " " + point(head.x2, head.y2) + " " + point(head.x3, head.y3);
      open(svg, "polygon", "points", corners, "fill", paint(head.fill));
      svg.append("/>");
    } else if (mark instanceof Text text) {
      String anchor =
          switch (text.anchor) {
            case START -> "start";
            case MIDDLE -> "middle";
            case END -> "end";
          };
      open(svg, "text", "x", text.x, "y", text.baseline(), "text-anchor", anchor);
      attributes(svg, "fill", paint(text.ink), "font-size", text.size);
      svg.append('>').append(Wording.escape(text.text)).append("</text>");
    }
  }

  private static void open(StringBuilder svg, String element, Object... namesAndValues) {
    attributes(svg.append('<').append(element), namesAndValues);
  }

  private static void attributes(StringBuilder svg, Object... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      svg.append(' ').append(namesAndValues[i]).append("=\"");
      svg.append(value instanceof Double number ? rounded(number) : value).append('"');
    }
  }

  private static String point(double x, double y) {
    return rounded(x) + "," + rounded(y);
  }

  private static double rounded(double value) {
    return Math.round(10 * value) / 10.0;
  }

  private static String paint(int rgb) {
    return rgb == NONE ? "none" : Ink.css(rgb);
  }
}
