package graphstreams.io.edges;

import graphstreams.graph.Graph;
import graphstreams.io.bytes.FollowedFile.Place;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a checkpoint keeps of the reading of an edge list.
 *
 * @param firstLines those by which the input is known again
 * @param width the width of the snapshots, with {@code auto} settled
 * @param atStart what the input before this one left over; null if there was none
 * @param atEnd what this one leaves over; null if that was too much to keep
 * @param place where a followed file stands after {@code atEnd}
 * @param whole whether the input was read to its end
 */
record EdgeMark(
    List<String> firstLines,
    KeptLayout layout,
    String width,
    boolean directed,
    @Nullable Carry atStart,
    @Nullable Carry atEnd,
    @Nullable Place place,
    boolean whole) {
  /** The first number of a mark, which tells it from that of whole graphs. */
  private static final int FORM = 2;

  /**
   * What has been read and is in no final graph.
   *
   * @param clock the state of the {@link RecordTimes}
   * @param gathered the state of the {@link Gatherer}
   * @param untaken a graph that was handed out, and that the run had not taken yet
   * @param unfinished the lines from an unfinished record on, the last without its line feed
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Carry(byte[] clock, byte[] gathered, @Nullable Graph untaken, List<String> unfinished) {
    static Carry read(StateReader in) {
      return new Carry(
          in.readBytes(),
          in.readBytes(),
          in.readOptional(in::readWeightedGraph),
          in.readList(in::readString));
    }

    void write(StateWriter out) {
      out.writeBytes(clock);
      out.writeBytes(gathered);
      out.writeOptional(untaken, out::writeWeightedGraph);
      out.writeList(unfinished, out::writeString);
    }
  }

  /** Null if the bytes are no mark of an edge list. */
  static @Nullable EdgeMark read(byte[] bytes) {
    StateReader in = bytes.length == 0 ? null : new StateReader(bytes);
    if (in == null || in.readInt() != FORM) {
      return null;
    }
    return new EdgeMark(
        in.readList(in::readString),
        KeptLayout.read(in),
        in.readString(),
        in.readBoolean(),
        in.readOptional(() -> Carry.read(in)),
        in.readOptional(() -> Carry.read(in)),
        in.readOptional(() -> Place.read(in)),
        in.readBoolean());
  }

  byte[] toBytes() {
    StateWriter out = new StateWriter();
    out.writeInt(FORM);
    out.writeList(firstLines, out::writeString);
    layout.write(out);
    out.writeString(width);
    out.writeBoolean(directed);
    out.writeOptional(atStart, carry -> carry.write(out));
    out.writeOptional(atEnd, carry -> carry.write(out));
    out.writeOptional(place, at -> at.write(out));
    out.writeBoolean(whole);
    return out.toBytes();
  }
}
