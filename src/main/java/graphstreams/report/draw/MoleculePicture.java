package graphstreams.report.draw;

import graphstreams.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openscience.cdk.exception.CDKException;

/**
 * A molecular fragment as a skeletal formula. It says nothing about its free valences, so no
 * hydrogens are shown and a carbon at the end of a chain is spelt out: a bare line would read as a
 * methyl group. A whole aromatic ring gets a circle, and any other aromatic bond a dashed second
 * line. CDK places the atoms, but its renderer shows an aromatic bond outside a whole ring as a
 * single bond, so the strokes are made here.
 *
 * <p>A whole molecule is drawn smaller, with bare methyl groups, with the hydrogens and charges of
 * its SMILES, and with one place of a fragment marked.
 */
final class MoleculePicture {
  /** CDK's layout takes seconds on much larger ring systems. */
  private static final int MOST_ATOMS = 120;

  private static final double BOND = 30;
  private static final double SPACING = 5;
  private static final double WHOLE_SCALE = 0.72;
  private static final double MARK_RADIUS = 9;
  private static final double STROKE = 1.3;
  private static final double CLEARANCE = 8;
  private static final int MARK = 0xffe08a;
  private static final int FONT_SIZE = 14;
  private static final Map<String, Integer> COLOURS =
      Map.of(
          "N", 0x2747d9, "O", 0xd91e18, "S", 0xa88700, "P", 0xd96c00, "F", 0x1b8a2f, "Cl", 0x1b8a2f,
          "Br", 0x9c3d1e, "I", 0x840094);

  private final Graph fragment;
  private final MoleculeLayout layout;
  private final double[] x;
  private final double[] y;

  /** What is written at each atom; empty for a corner. */
  private final String[] symbols;

  private final boolean whole;
  private final Sketch sketch;

  private MoleculePicture(Graph fragment, boolean whole) throws CDKException {
    this.fragment = fragment;
    this.whole = whole;
    layout = new MoleculeLayout(fragment, BOND);
    int n = fragment.vertexCount();
    symbols = IntStream.range(0, n).mapToObj(this::symbol).toArray(String[]::new);
    double widest = Arrays.stream(symbols).mapToDouble(Sketch::widthOf).max().orElse(0);
    double margin = whole ? BOND : 4 + widest * 0.6;
    double above = whole ? 0.7 * BOND : CLEARANCE;
    double left = Arrays.stream(layout.x, 0, n).min().orElseThrow() - margin;
    double top = Arrays.stream(layout.y, 0, n).min().orElseThrow() - above;
    x = Arrays.stream(layout.x).map(place -> place - left).toArray();
    y = Arrays.stream(layout.y).map(place -> place - top).toArray();
    sketch =
        new Sketch(
            Arrays.stream(x, 0, n).max().orElseThrow() + margin,
            Arrays.stream(y, 0, n).max().orElseThrow() + above);
  }

  /** The drawing, unless the fragment is too large or CDK finds no layout for it. */
  static Optional<Sketch> of(Graph fragment) {
    return laidOut(fragment, false).map(MoleculePicture::draw);
  }

  /** A molecule with a part marked; the part's atom i is the molecule's atom {@code places[i]}. */
  static Optional<Sketch> of(Graph molecule, Graph part, int[] places) {
    return laidOut(molecule, true).map(picture -> picture.drawWith(part, places));
  }

  private static Optional<MoleculePicture> laidOut(Graph graph, boolean whole) {
    if (graph.vertexCount() == 0 || graph.vertexCount() > MOST_ATOMS) {
      return Optional.empty();
    }
    try {
      return Optional.of(new MoleculePicture(graph, whole));
    } catch (CDKException | RuntimeException noLayout) {
      return Optional.empty();
    }
  }

  private Sketch drawWith(Graph part, int[] places) {
    for (int e = 0; e < part.edgeCount(); e++) {
      int a = places[part.source(e)];
      int b = places[part.target(e)];
      sketch.add(new Sketch.Line(x[a], y[a], x[b], y[b], MARK, 1.3 * MARK_RADIUS));
    }
    for (int atom : places) {
      double size = 2 * MARK_RADIUS;
      double left = x[atom] - MARK_RADIUS;
      sketch.add(
          new Sketch.Box(left, y[atom] - MARK_RADIUS, size, size, MARK_RADIUS, MARK, Sketch.NONE));
    }
    draw();
    List<AtomDetails> details = AtomDetails.of(fragment);
    for (int atom = 0; atom < details.size(); atom++) {
      if (!symbols[atom].isEmpty()) {
        annotate(atom, details.get(atom));
      }
    }
    return sketch.scaled(WHOLE_SCALE);
  }

  /** Writes the hydrogens on a side that has no bond, and the charge unless the label has it. */
  private void annotate(int atom, AtomDetails details) {
    double across = 0;
    double down = 0;
    for (int e : bondsAt(atom)) {
      int other = fragment.source(e) + fragment.target(e) - atom;
      across += x[other] - x[atom];
      down += y[other] - y[atom];
    }
    double half = 0.6 * Sketch.widthOf(symbols[atom]) + 0.5;
    boolean stacked = bondsAt(atom).length > 1 && Math.abs(down) > Math.abs(across);
    boolean leftOf = !stacked && across > 1;
    String charge = symbols[atom].matches("\\p{Alpha}+") ? details.chargeText() : "";
    String hydrogens = details.hydrogenText();
    if (stacked) {
      write(atom, 0, down > 0 ? -FONT_SIZE + 1 : FONT_SIZE - 1, hydrogens, Sketch.Anchor.MIDDLE);
    } else if (leftOf) {
      write(atom, -half, 0, hydrogens, Sketch.Anchor.END);
    }
    write(atom, half, 0, stacked || leftOf ? charge : hydrogens + charge, Sketch.Anchor.START);
  }

  private void write(int atom, double right, double below, String text, Sketch.Anchor anchor) {
    if (!text.isEmpty()) {
      int ink = COLOURS.getOrDefault(symbols[atom].replaceAll("[^A-Za-z]", ""), Ink.TEXT);
      sketch.add(new Sketch.Text(x[atom] + right, y[atom] + below, text, anchor, ink, FONT_SIZE));
    }
  }

  /** An aromatic atom keeps its small letter if none of its bonds shows what it is. */
  private String symbol(int atom) {
    String label = Wording.clip(fragment.vertexLabel(atom), 8);
    if (!layout.aromaticNeighbours(atom).isEmpty() && !label.isEmpty()) {
      label = Character.toUpperCase(label.charAt(0)) + label.substring(1);
    }
    int[] bonds = bondsAt(atom);
    boolean straight = Arrays.stream(bonds).allMatch(e -> fragment.edgeLabel(e).equals("="));
    if (label.equals("C") && (bonds.length > 1 ? !straight : whole && bonds.length == 1)) {
      return "";
    }
    return label
        .replaceAll("([-+])2$", "²$1")
        .replaceAll("([-+])3$", "³$1")
        .replaceAll("\\+$", "⁺")
        .replaceAll("-$", "⁻");
  }

  private int[] bondsAt(int atom) {
    return IntStream.range(0, fragment.edgeCount())
        .filter(e -> fragment.source(e) == atom || fragment.target(e) == atom)
        .toArray();
  }

  private Sketch draw() {
    List<List<Integer>> circled = layout.rings.stream().filter(this::isAromatic).toList();
    for (List<Integer> ring : circled) {
      double radius = BOND / 2 / Math.tan(Math.PI / ring.size()) - 1.5 * SPACING;
      double left = mean(x, ring) - radius;
      double top = mean(y, ring) - radius;
      sketch.add(new Sketch.Box(left, top, 2 * radius, 2 * radius, radius, Sketch.NONE, Ink.TEXT));
    }
    for (int e = 0; e < fragment.edgeCount(); e++) {
      List<Integer> ends = List.of(fragment.source(e), fragment.target(e));
      boolean inCircle = circled.stream().anyMatch(ring -> ring.containsAll(ends));
      bond(ends.get(0), ends.get(1), inCircle ? "-" : fragment.edgeLabel(e));
    }
    for (int atom = 0; atom < symbols.length; atom++) {
      write(atom, 0, 0, symbols[atom], Sketch.Anchor.MIDDLE);
    }
    return sketch;
  }

  private boolean isAromatic(List<Integer> ring) {
    return IntStream.range(0, ring.size())
        .allMatch(
            i -> layout.aromaticNeighbours(ring.get(i)).contains(ring.get((i + 1) % ring.size())));
  }

  private void bond(int a, int b, String order) {
    double inward = inward(a, b);
    boolean atEnd = bondsAt(a).length == 1 || bondsAt(b).length == 1;
    if (order.equals(":") || (order.equals("=") && !atEnd)) {
      stroke(a, b, 0, 0, 1);
      stroke(a, b, inward * SPACING, 3, order.equals(":") ? 3 : 1);
    } else {
      int lines = Math.max(1, List.of("-", "=", "#", "$").indexOf(order) + 1);
      for (int line = 0; line < lines; line++) {
        stroke(a, b, 0.8 * SPACING * (line - (lines - 1) / 2.0), 0, 1);
      }
    }
  }

  /** On which side of a bond its ring lies, or else most of its neighbours: 1 or -1. */
  private double inward(int a, int b) {
    List<Integer> near =
        layout.rings.stream()
            .filter(ring -> ring.contains(a) && ring.contains(b))
            .findFirst()
            .orElseGet(
                () ->
                    IntStream.concat(Arrays.stream(bondsAt(a)), Arrays.stream(bondsAt(b)))
                        .flatMap(e -> IntStream.of(fragment.source(e), fragment.target(e)))
                        .boxed()
                        .toList());
    double cross = (x[b] - x[a]) * (mean(y, near) - y[a]) - (y[b] - y[a]) * (mean(x, near) - x[a]);
    return cross < 0 ? -1 : 1;
  }

  /** A line beside a bond, in so many dashes, clear of symbols and this short of corners. */
  private void stroke(int a, int b, double aside, double shortfall, int dashes) {
    double length = Math.max(1, Math.hypot(x[b] - x[a], y[b] - y[a]));
    double dx = (x[b] - x[a]) / length;
    double dy = (y[b] - y[a]) / length;
    double from = symbols[a].isEmpty() ? shortfall : clearance(a, dx);
    double to = length - (symbols[b].isEmpty() ? shortfall : clearance(b, dx));
    double step = (to - from) / (2 * dashes - 1);
    for (int dash = 0; dash < dashes; dash++) {
      double startX = x[a] - aside * dy + (from + 2 * dash * step) * dx;
      double startY = y[a] + aside * dx + (from + 2 * dash * step) * dy;
      sketch.add(
          new Sketch.Line(
              startX, startY, startX + step * dx, startY + step * dy, Ink.TEXT, STROKE));
    }
  }

  private double clearance(int atom, double dx) {
    return CLEARANCE + Math.abs(dx) * Math.min(7, 3 * symbols[atom].length() - 4);
  }

  private static double mean(double[] places, List<Integer> atoms) {
    return atoms.stream().mapToDouble(atom -> places[atom]).average().orElseThrow();
  }
}
