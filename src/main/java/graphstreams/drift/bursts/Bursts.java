package graphstreams.drift.bursts;

import static graphstreams.Checks.require;

import graphstreams.InputException;
import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream into bursts as Sheshbolouki and Özsu do: a timestamp not seen before opens a burst,
 * and every other edge, late or not, enlarges the open one.
 *
 * <p>The paper keeps every timestamp. This keeps the {@link RecentKeys#CAPACITY} that were used
 * last, which, unlike a high-water mark, is not stopped by one timestamp far in the future.
 */
final class Bursts implements Stateful {
  private final double quantum;
  private final RecentKeys numbers = new RecentKeys();
  private long latestKey;
  private long latestNumber;
  private long graphs;
  private long edges;
  private long opened;
  private long openSize;
  private long closedSize;
  private long largest = 1;

  /** The paper's mean, in which a burst of one edge stands before the first. */
  private double mean;

  Bursts(double quantum) {
    require(
        quantum >= 0 && Double.isFinite(quantum),
        "-quantum must be 0 or a positive number",
        quantum);
    this.quantum = quantum;
  }

  /** Takes a graph as that many edges at its time, and says whether it closed a burst. */
  boolean add(Graph graph) {
    Time time = graph.time();
    if (time == null) {
      throw new InputException(
          "graph "
              + (graphs + 1)
              + " has no time, and bursts are made of timestamps: read edges with EdgeFileStream"
              + " -columns SOURCE,TARGET,TIME");
    }
    return add(time.value(), graph.edgeCount());
  }

  /** Takes some edges with one timestamp, and says whether they closed a burst. */
  boolean add(double time, int count) {
    // Adding 0 turns -0.0 into 0.0.
    long key = Double.doubleToLongBits((quantum > 0 ? Math.floor(time / quantum) : time) + 0.0);
    if (key != latestKey || opened == 0) {
      latestKey = key;
      latestNumber = numbers.get(key);
    }
    boolean opens = latestNumber == 0;
    if (opens) {
      closedSize = opened == 0 ? 1 : openSize;
      mean = (mean * opened + closedSize) / (opened + 1);
      largest = Math.max(largest, closedSize);
      openSize = 0;
      latestNumber = ++opened;
      numbers.put(key, opened);
      numbers.trim();
    }
    openSize += count;
    edges += count;
    graphs++;
    return opens && opened > 1;
  }

  long graphs() {
    return graphs;
  }

  /** The distinct timestamps so far. */
  long opened() {
    return opened;
  }

  /** Which distinct timestamp the latest graph had, counted from 1. */
  long latestNumber() {
    return latestNumber;
  }

  /** The edges of the burst that closed last, or NaN if none has. */
  double closedSize() {
    return opened > 1 ? closedSize : Double.NaN;
  }

  long largest() {
    return largest;
  }

  double mean() {
    return mean;
  }

  /** The paper's W: closed bursts, not counting the first. */
  long window() {
    return opened - 2;
  }

  /** The paper's ratio of the orders of magnitude of the largest and the mean size. */
  double magnitudeRatio(boolean inverted) {
    double top = Math.floor(Math.log10((double) Math.max(largest, 100)));
    double bottom = Math.floor(Math.log10(Math.max(mean, 10)));
    return inverted ? bottom / top : top / bottom;
  }

  /** About how many graphs make a burst. */
  int graphsPerBurst() {
    return (int) Math.min(1000, Math.max(1, graphs / Math.max(1, opened)));
  }

  /** Why the bursts so far show nothing to a detector that needs more than this many, or null. */
  @Nullable String untested(long needed) {
    if (graphs > 1 && opened == 1) {
      return quantum > 0
          ? "all edges fall in one time quantum, so no burst ever closed; lower -quantum"
          : "all edges have one timestamp, so no burst ever closed; check the time column";
    }
    if (opened > 1 && opened >= 0.9 * graphs && edges == graphs) {
      return "nearly every edge has a timestamp of its own, and so is a burst by itself; "
          + (quantum > 0 ? "raise" : "set")
          + " -quantum to a span of time that holds ten edges or more";
    }
    if (opened <= needed) {
      return String.format(
          Locale.ROOT,
          "the stream has %,d bursts, and no change can be reported in the first %,d; give it more%s, or try NetworkPulse on snapshots",
          opened,
          needed,
          quantum > 0 ? ", lower -quantum" : "");
    }
    return null;
  }

  /** The same as a note, once there are graphs. */
  List<String> notes(long needed) {
    String why = untested(needed);
    List<String> notes = new ArrayList<>();
    if (graphs > 0 && why != null) {
      notes.add(why.substring(0, 1).toUpperCase(Locale.ROOT) + why.substring(1) + ".");
    }
    return notes;
  }

  @Override
  public void save(StateWriter out) {
    numbers.save(out);
    out.writeLongs(
        new long[] {latestKey, latestNumber, graphs, edges, opened, openSize, closedSize, largest});
    out.writeDouble(mean);
  }

  @Override
  public void restore(StateReader in) {
    numbers.restore(in);
    long[] values = in.readLongs();
    latestKey = values[0];
    latestNumber = values[1];
    graphs = values[2];
    edges = values[3];
    opened = values[4];
    openSize = values[5];
    closedSize = values[6];
    largest = values[7];
    mean = in.readDouble();
  }
}
