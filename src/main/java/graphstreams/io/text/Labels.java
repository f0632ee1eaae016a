package graphstreams.io.text;

import graphstreams.Internal;
import org.jspecify.annotations.Nullable;

/** Lets equal labels share one string. A cache of fixed size, in which a newer label wins. */
@Internal
public final class Labels {
  private static final int LONGEST = 200;

  private final @Nullable String[] slots;

  /** The size is a power of two. */
  public Labels(int size) {
    slots = new String[size];
  }

  public Labels() {
    this(1 << 16);
  }

  public String share(String text, int from, int to) {
    if (to - from > LONGEST) {
      return text.substring(from, to);
    }
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    int slot = ((hash * 0x9E3779B9) >>> 16) & (slots.length - 1);
    String label = slots[slot];
    if (label == null || label.length() != to - from || !text.startsWith(label, from)) {
      label = text.substring(from, to);
      slots[slot] = label;
    }
    return label;
  }

  public String share(String text) {
    return share(text, 0, text.length());
  }
}
