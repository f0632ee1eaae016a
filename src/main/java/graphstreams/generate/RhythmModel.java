package graphstreams.generate;

import static graphstreams.Checks.require;

import graphstreams.Internal;
import graphstreams.graph.GraphSource;

/**
 * Dated snapshots of contacts within groups, with a weekly rhythm, a trend and planted events. A
 * link's weight is its number of contacts, or the sum of their amounts.
 *
 * <p>Vertices differ in how active they are, and four contacts in five stay within a group. At
 * weekends other vertices are active. Hourly snapshots have nights as well.
 *
 * @param network who is there
 * @param traffic how much happens
 * @param event what is planted
 * @param period the snapshots from one event to the next
 * @param length the snapshots in the stream
 */
@Internal
public record RhythmModel(Network network, Traffic traffic, Event event, int period, int length) {
  /** What is planted. The first four last for one snapshot, and the next three for good. */
  public enum Event {
    /** A working day, or hour, looks like a Sunday. */
    HOLIDAY,
    /** One vertex contacts two fifths of all. */
    FANOUT,
    /** One link gains a tenth of the usual contacts. */
    BURST,
    /** Twelve vertices all contact each other. */
    CLIQUE,
    /** A fifth of the vertices trade groups. */
    MEMBERS,
    /** The volume rises by two fifths, or falls back. */
    VOLUME,
    /** The three busiest vertices leave, and those that had left come back. */
    LEAVE,
    /** Each of the above in turn. */
    MIXED,
    NONE
  }

  /**
   * The vertices.
   *
   * @param vertices how many there are
   * @param groups the groups that they form
   */
  public record Network(int vertices, int groups) {
    public static final int MIN_VERTICES = 20;
    public static final Network DEFAULT = new Network(150, 5);

    public Network {
      require(vertices >= MIN_VERTICES, "-vertices must be at least " + MIN_VERTICES, vertices);
      require(
          groups >= 1 && groups <= vertices / 5,
          "-groups must be from 1 to a fifth of -vertices",
          groups);
    }
  }

  /**
   * The contacts.
   *
   * @param hourly whether a snapshot is an hour and not a day
   * @param contacts their mean number in a working day, or in its busiest hour, at the start
   * @param weekend the volume of a weekend as a share of that; 1 is no weekly rhythm at all
   * @param growth the factor by which the volume grows from the first snapshot to the last
   * @param noise the standard deviation of the logarithm of a snapshot's volume
   * @param amounts that of the logarithm of a contact's amount; 0 counts contacts
   */
  public record Traffic(
      boolean hourly,
      double contacts,
      double weekend,
      double growth,
      double noise,
      double amounts) {
    public static final Traffic DEFAULT = new Traffic(false, 600, 0.2, 2, 0.08, 0);
  }

  /** The stream for a seed. */
  public GraphSource open(long seed) {
    return new RhythmSource(this, seed);
  }
}
