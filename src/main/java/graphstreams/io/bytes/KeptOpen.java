package graphstreams.io.bytes;

import java.io.FilterInputStream;
import java.io.InputStream;

/** A stream that someone else closes. */
final class KeptOpen extends FilterInputStream {
  KeptOpen(InputStream in) {
    super(in);
  }

  @Override
  public void close() {}
}
