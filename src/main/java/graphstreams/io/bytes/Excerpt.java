package graphstreams.io.bytes;

import graphstreams.Internal;

/** A user's text, made fit for a one-line message. */
@Internal
public final class Excerpt {
  private static final int MOST_QUOTED = 40;

  private Excerpt() {}

  public static String quoted(String text) {
    String start = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
    return "'" + start.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ") + "'";
  }
}
