package graphstreams.report;

import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.mining.Pattern;
import graphstreams.mining.contrast.Contrast;
import graphstreams.output.Smarts;
import graphstreams.run.Incidents;
import graphstreams.run.RunRecord;
import graphstreams.run.ScoringRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What came of exploring one input.
 *
 * @param name the input's name
 * @param summary what was read, in a sentence
 * @param data the same at length, as headings and their texts
 * @param parts the questions that were answered
 * @param leftOut the questions that were not, each with its reason
 * @param readingNotes what the reader chose and skipped
 * @param notes what the learners say about their work
 */
@Internal
public record Exploration(
    String name,
    String summary,
    Map<String, String> data,
    List<Part> parts,
    List<String> leftOut,
    List<String> readingNotes,
    List<String> notes) {

  /**
   * One question and its answer.
   *
   * @param anchor its name in links and in the folder of its command
   * @param command the task that repeats it, quoted for a shell and without an output
   * @param caution what to keep in mind; may be empty
   */
  public record Part(
      String anchor,
      String heading,
      String command,
      String caution,
      Answer answer,
      List<Lead> leads) {}

  /**
   * A finding in a sentence or two.
   *
   * @param subject the change, incident, pattern or contrast finding that it tells of, if any
   */
  public record Lead(Rank rank, String text, @Nullable Object subject) {}

  /** How much a finding matters, the most first. */
  public enum Rank {
    /** More than chance. */
    STRONG,
    /** True of the data, with no test behind it or with a caution. */
    PLAIN,
    /** A test that found nothing, or could not be made. */
    NOTHING
  }

  /** The evidence of a part. */
  public sealed interface Answer {}

  /** The most frequent patterns of these graphs. */
  public record Recurring(List<Pattern> patterns, List<Graph> graphs, Smarts smarts)
      implements Answer {}

  /** What sets two groups apart. */
  public record Contrasted(Contrast contrast, Smarts smarts) implements Answer {}

  /** A detector's run. */
  public record Watched(RunRecord record) implements Answer {}

  /** An edge scorer's run. */
  public record Scored(ScoringRecord record, Incidents incidents) implements Answer {}

  /** A finding and the part that holds its evidence. */
  public record Headline(Lead lead, Part part) {}

  /** All findings, the strongest first, and those of one rank in the order of the parts. */
  public List<Headline> headlines() {
    return parts.stream()
        .flatMap(part -> part.leads.stream().map(lead -> new Headline(lead, part)))
        .sorted(Comparator.comparing(headline -> headline.lead.rank))
        .toList();
  }
}
