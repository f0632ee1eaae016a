package graphstreams.mining.contrast;

import graphstreams.Internal;
import java.util.List;

/**
 * What sets two groups of graphs apart.
 *
 * @param groups what was compared
 * @param rings whether the patterns have whole rings only
 * @param findings the significant patterns of either side, strongest first
 * @param tried the patterns that were tested, those with the same holders counting once
 * @param scope what was searched, in sentences
 */
@Internal
public record Contrast(
    Groups groups, boolean rings, List<Finding> findings, int tried, List<String> scope) {
  /** The greatest chance of any finding if the groups have no bearing on the graphs. */
  public static final double LEVEL = 0.05;

  /** The few findings that tell the story, strongest first. */
  public List<Finding> headlines() {
    return findings.stream().filter(Finding::headline).toList();
  }
}
