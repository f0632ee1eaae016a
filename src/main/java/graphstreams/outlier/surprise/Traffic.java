package graphstreams.outlier.surprise;

import graphstreams.outlier.surprise.Reading.Burst;
import graphstreams.sketch.Digits;
import graphstreams.sketch.Names;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.List;

/**
 * EdgeSurprise's counts for each pair and vertex, and the terms that follow from them. Vertices are
 * the hashes of their names, and time is that of an {@link EdgeClock}. A count is brought up to
 * date only when it is learnt, so reading changes nothing.
 */
final class Traffic implements Stateful {
  private static final double LN_2 = StrictMath.log(2);
  private static final double FAST_HALF_LIFE = 64;
  private static final double FAST_LIFE = FAST_HALF_LIFE / LN_2;

  /** How many times longer a slow count lasts than a fast one. */
  private static final int SLOW = 8;

  // The first field of both tables: when the counts were last faded.
  private static final int FADED_AT = 0;

  // A pair's edges: all, slowly fading, and with bursts cut down.
  private static final int MET = 1;
  private static final int MET_SLOW = 2;
  private static final int MET_CALM = 3;

  // A vertex's edges and partners, the edges that it sent, and the strangeness sent and received.
  private static final int EDGES = 1;
  private static final int PARTNERS = 2;
  private static final int SENT_SLOW = 3;
  private static final int SENT_CALM = 4;
  private static final int OUT = 5;
  private static final int OUT_SLOW = 6;
  private static final int OUT_FAST = 7;
  private static final int IN = 8;
  private static final int IN_FAST = 9;

  private final EdgeClock clock;
  private final Slots pairs;
  private final Slots vertices;
  private final PartnerSketch partners;
  private final Reading back = new Reading();
  private double fastPart;
  private double slowPart;

  // The slots of the edge last read, which is usually the next to be learnt.
  private int lastPair;
  private int lastSource;
  private int lastTarget;

  Traffic(EdgeClock clock, int maxVertices, int maxPairs) {
    this.clock = clock;
    pairs = new Slots(MET_CALM + 1, maxPairs);
    vertices = new Slots(IN_FAST + 1 + PartnerSketch.FIELDS, maxVertices);
    partners = new PartnerSketch(vertices, IN_FAST + 1);
  }

  /** Fills in the reading of an edge at this time. */
  void read(long source, long target, boolean directed, double now, Reading edge) {
    expectAt(now);
    int pair = pairs.find(Names.pair(source, target), lastPair);
    int x = vertices.find(source, lastSource);
    int y = vertices.find(target, lastTarget);
    lastPair = pair;
    lastSource = x;
    lastTarget = y;
    edge.met = pairs.get(pair, MET);
    edge.metLately = pairs.get(pair, MET_SLOW) * slowFade(pairs, pair, now);
    edge.overlap = edge.met < Reading.ACQUAINTED ? partners.overlap(x, y) : 0;
    edge.link = 1 / square(square(edge.met + 2.5 * edge.metLately + 2 * edge.overlap + 0.1));
    edge.metCalmly = pairs.get(pair, MET_CALM);
    edge.pace = edge.metLately / slowRate(edge.metCalmly);
    double flood = edge.pace / Reading.FLOOD_PACE;
    readEnds(x, y, flood, now, edge);
    if (!directed) {
      readEnds(y, x, flood, now, back);
      edge.averageWith(back);
    }
  }

  private void readEnds(int x, int y, double flood, double now, Reading edge) {
    edge.sourceEdges = vertices.get(x, EDGES);
    edge.targetEdges = vertices.get(y, EDGES);
    double habit = (1 + edge.sourceEdges) / (1 + vertices.get(x, PARTNERS));
    edge.settled = square(habit) * cube(habit * (1 + edge.targetEdges));

    double quiet = 1 + (now + FAST_LIFE) / (128 * (1 + vertices.get(x, SENT_CALM)));
    edge.quiet = square(square(quiet));
    edge.fresh = 1.5 / (1 + edge.sourceEdges) + 1.5 / (1 + edge.targetEdges);

    double fade = slowFade(vertices, x, now);
    double out = vertices.get(x, OUT_FAST) * fast(fade);
    double in = vertices.get(y, IN_FAST) * fast(slowFade(vertices, y, now));
    double ofPair = square(1 + square(flood));
    double ofSource = cube(1 + square(out / (3 * fastRate(vertices.get(x, OUT)))));
    double ofTarget = cube(1 + square(in / (3 * fastRate(vertices.get(y, IN)))));
    edge.burst = ofPair * ofSource * ofTarget;
    Burst ofEnds = ofSource >= ofTarget ? Burst.SOURCE : Burst.TARGET;
    // A new pair's flood raises the terms of its ends too, and more than its own.
    boolean onePair = ofPair >= Math.max(ofSource, ofTarget) || flood > 1;
    edge.largestBurst = onePair ? Burst.PAIR : ofEnds;

    edge.share = 1.5 * vertices.get(x, OUT_SLOW) * fade / (1 + vertices.get(x, SENT_SLOW) * fade);
  }

  void learn(long source, long target, boolean directed, double now) {
    expectAt(now);
    int pair = pairs.claim(Names.pair(source, target), lastPair);
    int claimed = vertices.claim(source, lastSource);
    int y = vertices.claim(target, lastTarget);
    // Only now, as claiming the target may have moved the source.
    int x = vertices.find(source, claimed);
    pairs.scale(pair, MET_SLOW, slowFade(pairs, pair, now));
    pairs.set(pair, FADED_AT, now);
    double met = pairs.get(pair, MET);
    // Only meetings that have begun to fade count, so a new pair is strange through its first
    // burst.
    double strangeness = 1 / (1 + 4 * (met - pairs.get(pair, MET_SLOW)));
    pairs.add(pair, MET, 1);
    countCalmly(pairs, pair, MET_SLOW, MET_CALM);
    meet(x, target, met == 0, now);
    meet(y, source, met == 0, now);
    send(x, y, strangeness);
    if (!directed) {
      send(y, x, strangeness);
    }
  }

  private void meet(int vertex, long partner, boolean first, double now) {
    double fade = slowFade(vertices, vertex, now);
    vertices.scale(vertex, SENT_SLOW, fade);
    vertices.scale(vertex, OUT_SLOW, fade);
    vertices.scale(vertex, OUT_FAST, fast(fade));
    vertices.scale(vertex, IN_FAST, fast(fade));
    vertices.set(vertex, FADED_AT, now);
    vertices.add(vertex, EDGES, 1);
    if (first) {
      vertices.add(vertex, PARTNERS, 1);
      partners.add(vertex, partner);
    }
  }

  private void send(int x, int y, double strangeness) {
    countCalmly(vertices, x, SENT_SLOW, SENT_CALM);
    vertices.add(x, OUT, strangeness);
    vertices.add(x, OUT_SLOW, strangeness);
    vertices.add(x, OUT_FAST, strangeness);
    vertices.add(y, IN, strangeness);
    vertices.add(y, IN_FAST, strangeness);
  }

  /**
   * Counts an edge. The calm total takes in edges at no more than about twice the rate expected of
   * it, so a flood adds only about the logarithm of its size and does not become the norm.
   */
  private void countCalmly(Slots table, int slot, int slow, int calm) {
    double allowed =
        Reading.CALM_PACE * slowRate(table.get(slot, calm)) / (1 + table.get(slot, slow));
    table.add(slot, calm, Math.min(1, allowed));
    table.add(slot, slow, 1);
  }

  /**
   * Works out which part of a key's total a fading count is expected to hold. Nothing fades within
   * a timestamp, so where times are coarse, a count holds the edges of a whole one.
   */
  private void expectAt(double now) {
    double fastLife = Math.max(FAST_LIFE, clock.grain());
    double perUnit = 1 / (now + fastLife);
    fastPart = fastLife * perUnit;
    slowPart = Math.max(SLOW * FAST_LIFE, fastLife) * perUnit;
  }

  /** One more than the fast count to be expected of a key with this total. */
  private double fastRate(double total) {
    return 1 + total * fastPart;
  }

  private double slowRate(double total) {
    return 1 + total * slowPart;
  }

  private static double slowFade(Slots table, int slot, double now) {
    double since = now - table.get(slot, FADED_AT);
    return since == 0 ? 1 : StrictMath.exp(-since / (SLOW * FAST_LIFE));
  }

  private static double fast(double slowFade) {
    return square(square(square(slowFade)));
  }

  private static double square(double value) {
    return value * value;
  }

  private static double cube(double value) {
    return value * value * value;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    addCapNote(vertices, "vertices", "-maxVertices", notes);
    addCapNote(pairs, "pairs", "-maxPairs", notes);
    return notes;
  }

  private static void addCapNote(Slots table, String what, String option, List<String> notes) {
    if (table.forgotten() > 0) {
      notes.add(
          "Long unseen %s that were forgotten for lack of room, and count as new if they return: %s. Raise %s to keep more."
              .formatted(what, Digits.count(table.forgotten()), option));
    }
  }

  long byteSize() {
    return pairs.byteSize() + vertices.byteSize();
  }

  @Override
  public void save(StateWriter out) {
    pairs.save(out);
    vertices.save(out);
  }

  @Override
  public void restore(StateReader in) {
    pairs.restore(in);
    vertices.restore(in);
  }
}
