package moa.graphstreams.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import moa.tasks.TaskMonitor;

/**
 * Shows a task's progress: on a terminal as one line that is redrawn and at last erased, and
 * elsewhere as a plain line every 30 seconds.
 */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 79;
  private static final int CELLS = 24;
  private static final long LOG_MILLIS = 30_000;

  private final OutputStream err;
  private final boolean terminal;
  private boolean shown;
  private boolean closed;

  ProgressBar(OutputStream err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** Shows the monitor from a thread of its own, until closed. */
  void follow(TaskMonitor monitor, long millis) {
    Thread painter = new Thread(() -> paint(monitor, terminal ? millis : LOG_MILLIS), "progress");
    painter.setDaemon(true);
    painter.start();
  }

  /** A stream that erases the bar before each write, so that no line is mixed with it. */
  OutputStream clearing(OutputStream target) {
    return new FilterOutputStream(target) {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        synchronized (ProgressBar.this) {
          erase();
          out.write(bytes, from, length);
          out.flush();
        }
      }
    };
  }

  @Override
  public synchronized void close() {
    closed = true;
    erase();
    notifyAll();
  }

  private String line(double fraction, long seconds, String activity) {
    String bar = "";
    if (fraction >= 0) {
      int done = (int) (CELLS * Math.min(1, fraction));
      int percent = (int) (100 * Math.min(1, fraction));
      String cells = terminal ? "[" + "#".repeat(done) + " ".repeat(CELLS - done) + "] " : "";
      bar = String.format(Locale.ROOT, "%s%3d%%  ", cells, percent);
    }
    String line =
        String.format(Locale.ROOT, "%s%d:%02d  %s", bar, seconds / 60, seconds % 60, activity);
    return line.substring(0, Math.min(WIDTH, line.length()));
  }

  private synchronized void paint(TaskMonitor monitor, long millis) {
    long start = System.nanoTime();
    try {
      while (!closed) {
        wait(millis);
        if (!closed) {
          String line =
              line(
                  monitor.getCurrentActivityFractionComplete(),
                  TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
                  monitor.getCurrentActivityDescription());
          print(terminal ? "\r" + line + " ".repeat(WIDTH - line.length()) : line + "\n");
          shown = terminal;
        }
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      // The task goes on without a bar, or reports the lack of memory itself.
    }
  }

  private void erase() {
    if (shown) {
      shown = false;
      print("\r" + " ".repeat(WIDTH) + "\r");
    }
  }

  private void print(String text) {
    try {
      err.write(text.getBytes(StandardCharsets.UTF_8));
      err.flush();
    } catch (IOException nobodyIsWatching) {
      closed = true;
    }
  }
}
