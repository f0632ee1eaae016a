package graphstreams.io.write;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphBuilder;
import graphstreams.io.molecules.MoleculeGraphs;
import graphstreams.io.text.BadRecord;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Writes molecules as SMILES with every bond spelt out, and the name after a tab. If the first has
 * a class or a time, those are further columns under a header.
 */
@Internal
public final class SmilesWriter extends FormatWriter {
  private final RowWriter rows;
  private final MoleculeGraphs reader = new MoleculeGraphs();
  private boolean wide;

  public SmilesWriter(Writer text) {
    rows = new RowWriter(text, '\t', this);
  }

  @Override
  public void write(Graph graph, long number) {
    if (graph.kind() != Graph.Kind.MOLECULE) {
      throw new InputException(
          "graph "
              + number
              + " is no molecule, so it has no SMILES: write .nel, .gspan, .csv or .graphml");
    }
    boolean annotated = graph.classLabel() != null || graph.time() != null;
    String smiles = graph.vertexCount() == 0 ? graph.smiles() : inCapitals(graph).toString();
    if (number == 1 && annotated) {
      wide = true;
      rows.write(List.of("smiles", "name", "class", "time"));
    }
    if (smiles == null || smiles.isEmpty()) {
      countIf(true, "molecules without atoms, left out");
      return;
    }
    List<String> row = new ArrayList<>(List.of(smiles, Objects.toString(graph.name(), "")));
    if (wide) {
      row.add(Objects.toString(graph.classLabel(), ""));
      row.add(Objects.toString(graph.time(), ""));
    }
    while (row.get(row.size() - 1).isEmpty()) {
      row.remove(row.size() - 1);
    }
    rows.write(row);
    countIf(true, "molecules written as their graphs, without hydrogens, isotopes or stereo marks");
    countIf(annotated && !wide, "classes or times left out, as the first molecule had none");
    countIf(
        !readsBack(smiles, graph),
        "molecules that read back otherwise, for want of charges or hydrogens");
  }

  /** Between capitals, an aromatic bond is read as written, whatever hydrogens are missing. */
  private static Graph inCapitals(Graph graph) {
    GraphBuilder copy = Graph.builder(Graph.Kind.MOLECULE);
    for (int v = 0; v < graph.vertexCount(); v++) {
      String label = graph.vertexLabel(v);
      copy.addVertex(
          label.isEmpty() ? "*" : Character.toUpperCase(label.charAt(0)) + label.substring(1));
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      copy.addEdge(graph.source(e), graph.target(e), graph.edgeLabel(e));
    }
    return copy.build();
  }

  private boolean readsBack(String smiles, Graph graph) {
    try {
      return aromaticBonds(reader.fromSmiles(smiles)) == aromaticBonds(graph);
    } catch (BadRecord e) {
      return false;
    }
  }

  private static long aromaticBonds(Graph graph) {
    return IntStream.range(0, graph.edgeCount())
        .filter(e -> graph.edgeLabel(e).equals(":"))
        .count();
  }
}
