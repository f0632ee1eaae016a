package graphstreams.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import graphstreams.graph.Graph;
import graphstreams.graph.Time;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StateTest {
  @Property(seed = "1", tries = 200)
  void readsWhatWasWritten(@ForAll long[] longs, @ForAll double[] doubles, @ForAll int[] ints) {
    StateWriter out = new StateWriter();
    out.writeLongs(longs);
    out.writeDoubles(doubles);
    out.writeInts(ints);
    StateReader in = new StateReader(out.toBytes());
    assertThat(in.readLongs()).isEqualTo(longs);
    assertThat(in.readDoubles()).isEqualTo(doubles);
    assertThat(in.readInts()).isEqualTo(ints);
  }

  @Example
  void keepsGraphsWholeAndRefusesThemCutShort() {
    List<Graph> graphs =
        List.of(
            Graph.edge("å", "b", "x", true).with(Time.epochSeconds(1.5), "name", "class"),
            Graph.clique(List.of("a", "b", "c")));
    StateWriter out = new StateWriter();
    out.writeList(graphs, out::writeGraph);
    byte[] bytes = out.toBytes();
    StateReader in = new StateReader(bytes);
    assertThat(in.readList(in::readGraph)).isEqualTo(graphs);
    for (int length = 1; length < bytes.length; length++) {
      StateReader cut = new StateReader(Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> cut.readList(cut::readGraph)).hasMessageContaining("damaged");
    }
  }

  @Example
  void refusesANewerFormat() {
    assertThatThrownBy(() -> new StateReader(new byte[] {2 * (StateWriter.VERSION + 1)}))
        .hasMessageContaining("newer release");
  }
}
