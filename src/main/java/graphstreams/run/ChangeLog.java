package graphstreams.run;

import graphstreams.drift.Change;
import graphstreams.drift.Evidence;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The latest changes of one kind, each with the start of its evidence, and the count of all. */
final class ChangeLog implements Stateful {
  /** A movement is stored as its place in this list, which may only grow at its end. */
  private static final List<Evidence.Movement> MOVEMENTS =
      List.of(
          Evidence.Movement.APPEARED,
          Evidence.Movement.VANISHED,
          Evidence.Movement.ROSE,
          Evidence.Movement.FELL);

  private static final int PATTERN_SHIFT = 0;
  private static final int BLOCK_MAP = 1;
  private static final int LEVEL_SHIFT = 2;
  private static final int EXAMPLE = 9;
  private static final int NETWORK_SHIFT = 3;

  private final Change.Kind kind;
  private final Deque<Change> latest = new ArrayDeque<>();
  private long count;

  ChangeLog(Change.Kind kind) {
    this.kind = kind;
  }

  void add(Change change) {
    count++;
    if (latest.size() == RunRecord.MOST_CHANGES) {
      latest.removeFirst();
    }
    List<Evidence> evidence = new ArrayList<>(change.evidence());
    evidence.sort(
        Comparator.comparing(
            part -> part instanceof Evidence.PatternShift shift && !shift.headline()));
    latest.addLast(
        new Change(
            change.index(),
            change.time(),
            kind,
            change.score(),
            change.description(),
            change.start(),
            evidence.subList(0, Math.min(evidence.size(), RunRecord.MOST_EVIDENCE))));
  }

  long count() {
    return count;
  }

  List<Change> latest() {
    return List.copyOf(latest);
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(count);
    out.writeList(
        latest,
        change -> {
          out.writeLong(change.index());
          out.writeOptional(change.time(), out::writeTime);
          out.writeDouble(change.score());
          out.writeString(change.description());
          out.writeLong(change.start());
          out.writeList(change.evidence(), part -> write(part, out));
        });
  }

  @Override
  public void restore(StateReader in) {
    count = in.readLong();
    latest.addAll(
        in.readList(
            () ->
                new Change(
                    in.readLong(),
                    in.readOptional(in::readTime),
                    kind,
                    in.readDouble(),
                    in.readString(),
                    in.readLong(),
                    in.readList(() -> read(in)))));
  }

  private static void write(Evidence evidence, StateWriter out) {
    if (evidence instanceof Evidence.PatternShift shift) {
      out.writeInt(PATTERN_SHIFT);
      out.writeGraph(shift.pattern());
      out.writeInt(MOVEMENTS.indexOf(shift.movement()));
      out.writeDouble(shift.before());
      out.writeDouble(shift.after());
      out.writeDouble(shift.score());
      out.writeBoolean(shift.headline());
    } else if (evidence instanceof Evidence.Example example) {
      out.writeInt(EXAMPLE);
      out.writeGraph(example.graph());
      out.writeBoolean(example.after());
      out.writeOptional(example.pattern(), out::writeGraph);
    } else if (evidence instanceof Evidence.BlockMap map) {
      out.writeInt(BLOCK_MAP);
      out.writeString(map.title());
      out.writeList(map.sizes(), out::writeInt);
      out.writeList(map.densities(), row -> out.writeList(row, out::writeDouble));
    } else if (evidence instanceof Evidence.NetworkShift network) {
      out.writeInt(NETWORK_SHIFT);
      writeNetwork(network, out);
    } else {
      out.writeInt(LEVEL_SHIFT);
      writeLevel((Evidence.LevelShift) evidence, out);
    }
  }

  private static void writeLevel(Evidence.LevelShift level, StateWriter out) {
    out.writeString(level.measure());
    out.writeDouble(level.before());
    out.writeDouble(level.after());
  }

  private static void writeNetwork(Evidence.NetworkShift network, StateWriter out) {
    out.writeString(network.before());
    out.writeString(network.after());
    out.writeBoolean(network.directed());
    out.writeBoolean(network.weighted());
    out.writeList(network.totals(), total -> writeLevel(total, out));
    out.writeList(network.vertices(), vertex -> writeLevel(vertex, out));
    out.writeList(
        network.links(),
        link -> {
          out.writeString(link.source());
          out.writeString(link.target());
          out.writeDouble(link.before());
          out.writeDouble(link.after());
        });
  }

  private static Evidence read(StateReader in) {
    return switch (in.readInt()) {
      case PATTERN_SHIFT ->
          new Evidence.PatternShift(
              in.readGraph(),
              MOVEMENTS.get(in.readInt()),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readBoolean());
      case EXAMPLE ->
          new Evidence.Example(in.readGraph(), in.readBoolean(), in.readOptional(in::readGraph));
      case BLOCK_MAP ->
          new Evidence.BlockMap(
              in.readString(),
              in.readList(in::readInt),
              in.readList(() -> in.readList(in::readDouble)));
      case NETWORK_SHIFT -> readNetwork(in);
      default -> readLevel(in);
    };
  }

  private static Evidence.LevelShift readLevel(StateReader in) {
    return new Evidence.LevelShift(in.readString(), in.readDouble(), in.readDouble());
  }

  private static Evidence readNetwork(StateReader in) {
    return new Evidence.NetworkShift(
        in.readString(),
        in.readString(),
        in.readBoolean(),
        in.readBoolean(),
        in.readList(() -> readLevel(in)),
        in.readList(() -> readLevel(in)),
        in.readList(
            () ->
                new Evidence.LinkShift(
                    in.readString(), in.readString(), in.readDouble(), in.readDouble())));
  }
}
