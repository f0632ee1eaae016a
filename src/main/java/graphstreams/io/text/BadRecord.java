package graphstreams.io.text;

import graphstreams.Internal;
import graphstreams.io.bytes.Excerpt;

/** Why one record cannot be read. The reader adds the file and the line, and goes on. */
@Internal
public final class BadRecord extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public BadRecord(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }

  /** A user's text, made fit for a one-line message. */
  public static String quote(String text) {
    return Excerpt.quoted(text);
  }
}
