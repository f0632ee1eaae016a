package graphstreams.io.bytes;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Undoes gzip, bzip2, xz and zstd, with all the parts of a joined file. */
final class Compression {
  static final int BUFFER = 1 << 16;

  private Compression() {}

  /** What the stream holds, or null if it does not start as a compressed one. */
  static @Nullable InputStream undone(Peekable in) throws IOException {
    String start = in.peek(4);
    if (start.startsWith("\u001f\u008b")) {
      return new GzipMembers(in);
    }
    if (start.length() < 4) {
      return null;
    }
    if (start.startsWith("BZh") && start.charAt(3) >= '1' && start.charAt(3) <= '9') {
      return Libraries.bzip2(in);
    }
    if (start.equals("\u00fd7zX")) {
      return Libraries.xz(in);
    }
    boolean skippableFrame = start.charAt(0) >> 4 == 5 && start.endsWith("*M\u0018");
    return skippableFrame || start.equals("(\u00b5/\u00fd") ? Libraries.zstd(in) : null;
  }

  /** Apart, so that plain and gzipped input loads none of them. */
  private static final class Libraries {
    /** Archives of web data are packed with {@code --long=31}. */
    private static final int LARGEST_WINDOW = 31;

    static InputStream bzip2(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(in, BUFFER), true);
    }

    static InputStream xz(InputStream in) throws IOException {
      int kilobytes = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 1400);
      return new XZInputStream(new BufferedInputStream(in, BUFFER), kilobytes);
    }

    static InputStream zstd(InputStream in) throws IOException {
      try {
        return new ZstdInputStreamNoFinalizer(in).setLongMax(LARGEST_WINDOW);
      } catch (LinkageError e) {
        throw new IOException("zstd's library does not load here, so unpack it with zstd -d", e);
      }
    }
  }
}
