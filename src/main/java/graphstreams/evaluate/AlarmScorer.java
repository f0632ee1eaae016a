package graphstreams.evaluate;

import graphstreams.Internal;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.List;

/**
 * Scores alarms against known changes as they happen.
 *
 * <p>A change owns the graphs from its own index to {@code tolerance} graphs later, or up to the
 * next change if that comes sooner. The first alarm there is a hit, and later ones are repeats. Any
 * other alarm is false, also after the last change. A change without an alarm is a miss until one
 * comes. Changes at one index are one change. Memory is one number for each hit.
 */
@Internal
public final class AlarmScorer implements Stateful {
  private final long tolerance;
  private final List<Long> delays = new ArrayList<>();
  private long changes;
  private long repeats;
  private long falseAlarms;
  private long ownedByEarlierChanges;
  private long latestChange;
  private long position;
  private boolean found;

  /** The tolerance is the longest delay, in graphs, that is still a hit. */
  public AlarmScorer(long tolerance) {
    if (tolerance < 0) {
      throw new IllegalArgumentException("The tolerance cannot be negative: " + tolerance);
    }
    this.tolerance = tolerance;
  }

  /** Records a known change at this graph, counted from 1, before any alarm at the same graph. */
  public void change(long index) {
    advanceTo(index);
    if (changes == 0 || index > latestChange) {
      ownedByEarlierChanges += ownedByLatestChange(index - 1);
      changes++;
      latestChange = index;
      found = false;
    }
  }

  /** Records an alarm at this graph, counted from 1. */
  public void alarm(long index) {
    advanceTo(index);
    if (changes == 0 || index - latestChange > tolerance) {
      falseAlarms++;
    } else if (found) {
      repeats++;
    } else {
      found = true;
      delays.add(index - latestChange);
    }
  }

  /** The score after this many graphs. */
  public AlarmScore score(long graphs) {
    requireNotPast(graphs);
    long steady = graphs - ownedByEarlierChanges - ownedByLatestChange(graphs);
    return new AlarmScore(changes, delays, repeats, falseAlarms, steady);
  }

  private long ownedByLatestChange(long upTo) {
    return changes == 0 ? 0 : Math.min(tolerance, upTo - latestChange) + 1;
  }

  private void advanceTo(long index) {
    requireNotPast(index);
    position = index;
  }

  private void requireNotPast(long index) {
    if (index < position) {
      throw new IllegalArgumentException("Graph " + index + " comes before graph " + position);
    }
  }

  @Override
  public void save(StateWriter out) {
    out.writeList(delays, out::writeLong);
    out.writeLong(changes);
    out.writeLong(repeats);
    out.writeLong(falseAlarms);
    out.writeLong(ownedByEarlierChanges);
    out.writeLong(latestChange);
    out.writeLong(position);
    out.writeBoolean(found);
  }

  @Override
  public void restore(StateReader in) {
    delays.addAll(in.readList(in::readLong));
    changes = in.readLong();
    repeats = in.readLong();
    falseAlarms = in.readLong();
    ownedByEarlierChanges = in.readLong();
    latestChange = in.readLong();
    position = in.readLong();
    found = in.readBoolean();
  }
}
