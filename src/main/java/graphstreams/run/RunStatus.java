package graphstreams.run;

import graphstreams.Internal;
import graphstreams.graph.KnownChange;
import java.util.List;

/**
 * How far a {@link Run} has come.
 *
 * @param graphs the graphs taken so far, those before a checkpoint included
 * @param resumedAt the graphs that a checkpoint covered, or 0
 * @param phase whether and how the run has ended
 * @param knownChanges the true changes among those graphs
 * @param notes what the source says about its reading
 */
@Internal
public record RunStatus(
    long graphs, long resumedAt, Phase phase, List<KnownChange> knownChanges, List<String> notes) {

  /** Whether and how a run has ended. */
  public enum Phase {
    RUNNING,
    /** The whole stream was read. */
    COMPLETE,
    /** The user stopped it. */
    STOPPED,
    /** The input broke off with a fault. */
    FAILED
  }

  public RunStatus {
    knownChanges = List.copyOf(knownChanges);
    notes = List.copyOf(notes);
  }
}
