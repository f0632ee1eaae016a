package graphstreams.explore;

import graphstreams.Internal;
import graphstreams.ShellWords;
import graphstreams.drift.Detector;
import graphstreams.drift.miners.MinerSettings;
import graphstreams.drift.miners.StreamMiner;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.Time;
import graphstreams.mining.contrast.Contrast;
import graphstreams.mining.contrast.ContrastMiner;
import graphstreams.mining.contrast.Groups;
import graphstreams.output.ContrastTable;
import graphstreams.output.Smarts;
import graphstreams.report.Exploration;
import graphstreams.report.Exploration.Contrasted;
import graphstreams.report.Exploration.Lead;
import graphstreams.report.Exploration.Part;
import graphstreams.report.Exploration.Rank;
import graphstreams.report.Exploration.Watched;
import graphstreams.report.draw.FragmentText;
import graphstreams.report.draw.Wording;
import graphstreams.run.RunRecord;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Explores molecules or other small graphs: what marks each class, what recurs, what changed. */
@Internal
public final class GraphExplorer {
  private static final int MOST_CLASSES = 6;
  private static final int LONGEST_NAME = 32;
  private static final String USUAL_SUPPORT = "10%";
  private static final String CLASSES = "what marks each class";

  /**
   * The miner's first test usually needs this many graphs, so a shorter file gets small batches.
   */
  private static final int SHORT_FILE = 500;

  private static final int LEAST_BATCH = 32;

  private final HeldGraphs held;
  private final Wishes wishes;
  private final Smarts smarts;
  private final Workshop shop;

  private GraphExplorer(HeldGraphs held, Wishes wishes, Workshop shop) {
    this.held = held;
    this.wishes = wishes;
    this.shop = shop;
    smarts =
        new Smarts(wishes.labels().charges(), wishes.labels().aromaticAtoms(), held.areMolecules());
  }

  /** Explores any stream. One that proves to be a network's snapshots or edges is taken as that. */
  public static Exploration explore(Origin origin, Wishes wishes, Workshop shop) {

    HeldGraphs held = HeldGraphs.read(origin, shop);

    if (wishes.focus().isEmpty() && held.isOneNetwork()) {
      return NetworkExplorer.exploreOne(
          held,
          "give a table of edges with their times, or a folder with a file for each time",
          wishes,
          shop);
    }
    if (wishes.focus().isEmpty() && (held.areEdges() || held.areSnapshots())) {
      return NetworkExplorer.explore(held, wishes, shop);
    }
    return new GraphExplorer(held, wishes, shop).explore();
  }

  private Exploration explore() {
    shop.fact(
        held.areMolecules() ? "Molecules" : "Graphs", held.count(held.noun()) + ", " + held.size());
    contrasts();
    shop.part("what recurs", "", () -> Recurrence.ofGraphs(held, smarts, shop));
    shop.part("what changed", "window", this::changes);
    return shop.result(wishes.name(), "Read " + held.count(held.noun()) + ".");
  }

  private void contrasts() {
    List<Graph> graphs = held.graphs();
    boolean classed = graphs.stream().anyMatch(graph -> graph.classLabel() != null);
    List<String> choices =
        wishes.focus().isEmpty() ? Groups.suggest(graphs) : List.of(wishes.focus());
    if (!wishes.focus().isEmpty()) {
      // A focus that the user gave and that fits nothing is a mistake, not a part to leave out.
      Groups.byClass(graphs, wishes.focus());
    }
    String others =
        wishes.otherColumns().isEmpty()
            ? ""
            : "to compare by "
                + (classed ? "another" : "a")
                + " column, add -classColumn with one of: "
                + wishes.otherColumns().stream()
                    .limit(12)
                    .map(ShellWords::quoted)
                    .collect(Collectors.joining(", "));
    if (classed) {
      String column =
          wishes.classColumn().isEmpty() ? "" : "from the column " + wishes.classColumn() + "; ";
      shop.fact(
          "Classes",
          column + Groups.describeClasses(graphs) + (others.isEmpty() ? "" : "; " + others));
    }
    if (choices.isEmpty() && (classed || !others.isEmpty())) {
      shop.leaveOut(
          CLASSES, classed ? "they make no two groups: " + Groups.describeClasses(graphs) : others);
    }
    int most = Math.min(MOST_CLASSES, choices.size());
    for (int i = 0; i < most; i++) {
      String focus = choices.get(i);
      String anchor = i == 0 ? "contrast" : "class" + (i + 1);
      shop.part(
          "what marks " + (most == 1 ? "each class" : "class " + focus),
          anchor,
          () -> contrast(focus, anchor, most == 1 ? 3 : 1));
    }
    if (most < choices.size()) {
      shop.leaveOut(
          "the " + (choices.size() - most) + " smallest classes",
          "name one, as in -focus " + ShellWords.quoted(choices.get(most)));
    }
  }

  private Part contrast(String focus, String anchor, int leadCount) {
    Groups groups = named(Groups.byClass(held.graphs(), focus));
    shop.note(groups.notes());
    Contrast contrast = new ContrastMiner().onProgress(shop::tick).contrast(groups);
    shop.write(ContrastTable.of(contrast, smarts));
    List<Lead> leads =
        contrast.headlines().isEmpty()
            ? List.of(new Lead(Rank.NOTHING, FragmentText.verdict(contrast), null))
            : contrast.headlines().stream()
                .limit(leadCount)
                .map(
                    finding ->
                        new Lead(Rank.STRONG, FragmentText.sentence(finding, groups), finding))
                .toList();
    return new Part(
        anchor,
        "What sets " + groups.focusName() + " apart",
        "ContrastSubgraphs " + held.words() + " -focus " + ShellWords.quoted(focus),
        held.caution(),
        new Contrasted(contrast, smarts),
        leads);
  }

  /** The same groups under the name of their column, which says more than "class" or "value". */
  private Groups named(Groups groups) {
    String title = wishes.classColumn().replaceFirst("\\s+(in |[(\\[]).*", "");
    String column = title.matches("\\d*") || title.length() > LONGEST_NAME ? "" : title;
    String focus = groups.focusName();
    String rest =
        focus.matches("value > \\S+") ? focus.replace(">", "<=") : groups.complementName();
    UnaryOperator<String> rename =
        name ->
            column.isEmpty()
                ? name
                : name.startsWith("class ")
                    ? column + " =" + name.substring(5)
                    : name.startsWith("value ") ? column + name.substring(5) : name;
    return new Groups(
        groups.graphs(), groups.focus(), rename.apply(focus), rename.apply(rest), groups.notes());
  }

  private Part changes() {
    List<Time> times = held.graphs().stream().map(Graph::time).filter(Objects::nonNull).toList();
    boolean timed =
        2 * times.size() > held.graphs().size() && times.stream().distinct().count() > 1;
    Comparator<Time> order = Comparator.comparingDouble(Time::value);
    boolean sorted =
        held.whole()
            && times.size() == held.graphs().size()
            && times.equals(times.stream().sorted(order).toList());
    if (timed) {
      shop.fact(
          "Times",
          Wording.time(Collections.min(times, order))
              + " to "
              + Wording.time(Collections.max(times, order)));
    }
    Origin origin = timed && !sorted ? held.origin().byTime() : held.origin();
    GraphSource source = timed && !sorted ? origin.open() : held.open();
    shop.noteReading(source.notes());
    String support = supportToWatch();
    MinerSettings settings = new MinerSettings(support).rings(smarts.rings());
    String learner =
        "LiveGraphMiner"
            + (support.equals(USUAL_SUPPORT) ? "" : " -m " + support)
            + (smarts.rings() ? " -rings" : "");
    int count = timed ? times.size() : held.graphs().size();
    if (held.whole() && count >= 4 * LEAST_BATCH && count < SHORT_FILE) {
      settings.batch(count / 4).explainAfter(count / 8);
      learner += " -b " + count / 4 + " -w " + count / 8;
    }
    Detector miner = StreamMiner.live(settings);
    RunRecord record = shop.monitor(miner, "LiveGraphMiner", source, job -> job.smarts(smarts));
    List<Lead> leads =
        Leads.ofAlarms(record, timed ? 2 : 1, timed ? Rank.STRONG : Rank.PLAIN, held.noun(), "");
    String caution = timed || record.alarmCount() == 0 ? "" : orderCaution();
    return new Part(
        "changes",
        timed ? "What changed over time" : "What changed along the file",
        "MonitorGraphStream " + origin.words() + " -l " + ShellWords.quoted(learner),
        caution,
        new Watched(record),
        leads.stream()
            .map(
                lead ->
                    new Lead(lead.rank(), (lead.text() + " " + caution).strip(), lead.subject()))
            .toList());
  }

  /** The usual support, unless hardly a label is that common, as among names or words. */
  private String supportToWatch() {
    Map<String, Integer> holders = new HashMap<>();
    List<Graph> start = held.graphs().subList(0, Math.min(held.graphs().size(), 2000));
    start.forEach(
        graph ->
            IntStream.range(0, graph.vertexCount())
                .mapToObj(graph::vertexLabel)
                .distinct()
                .forEach(label -> holders.merge(label, 1, Integer::sum)));
    int most = holders.values().stream().max(Comparator.naturalOrder()).orElse(0);
    return 5 * most < start.size() ? "1%" : USUAL_SUPPORT;
  }

  private String orderCaution() {
    List<Graph> graphs = held.graphs();
    long classes = graphs.stream().map(Graph::classLabel).distinct().count();
    long runs =
        IntStream.range(0, graphs.size())
            .filter(
                g ->
                    g == 0
                        || !Objects.equals(
                            graphs.get(g).classLabel(), graphs.get(g - 1).classLabel()))
            .count();
    return classes > 1 && runs == classes && 10 * classes < graphs.size()
        ? "Caution: the file is sorted by class, so this may only show where one class ends."
        : "Caution: the file has no times, and its order may mean nothing.";
  }
}
