package graphstreams.io;

/** Why one record cannot be read. The reader adds the file and the line, and goes on. */
final class BadRecord extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_QUOTED = 40;

  private final String reason;

  BadRecord(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }

  /** A user's text, made fit for a one-line message. */
  static String quote(String text) {
    String start = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
    return "'" + start.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ") + "'";
  }
}
