package graphstreams.report.draw;

import graphstreams.Internal;

/** The colours of all pictures, as RGB. Rises and falls differ for colour-blind readers too. */
@Internal
public final class Ink {
  public static final int TEXT = 0x1f2933;
  public static final int MUTED = 0x616e7c;
  public static final int RULE = 0xe1e5ea;
  public static final int ALARM = 0xc62828;
  static final int EVENT = 0x7b3fb0;
  static final int WHITE = 0xffffff;
  static final int BEFORE = 0xaab4bf;
  static final int LINE = 0x1f5fa8;
  static final int PALE = 0xe8f0fa;
  static final int RISE = 0xc2570c;
  static final int WARNING = 0xe0a100;

  private Ink() {}

  /** The colour as CSS writes it. */
  public static String css(int rgb) {
    return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }

  /** The colour this share of the way from white to the given one. */
  static int tint(int rgb, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |= (int) Math.round(255 - share * (255 - (rgb >> shift & 255))) << shift;
    }
    return mixed;
  }
}
