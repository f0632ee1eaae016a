package moa.classifiers;

import com.github.javacliparser.IntOption;
import com.yahoo.labs.samoa.instances.Instance;
import graphstreams.Internal;
import graphstreams.outlier.NoveltySettings;
import graphstreams.outlier.OutlierScore;
import graphstreams.outlier.OutlierScorer;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import moa.capabilities.Capability;
import moa.capabilities.ImmutableCapabilities;
import moa.core.Measurement;
import moa.core.StringUtils;
import moa.graphstreams.GraphInstance;
import moa.graphstreams.StateHolder;
import moa.graphstreams.StoredLearner;
import org.jspecify.annotations.Nullable;

/**
 * A MOA classifier that tells outliers from normal graphs without looking at their class. A
 * subclass declares its options and makes the core {@link OutlierScorer} from them; votes, reset,
 * copy and saving come from here.
 */
@Internal
public abstract class GraphOutlierClassifier extends AbstractClassifier
    implements MultiClassClassifier, StateHolder {
  private static final long serialVersionUID = 1L;

  public IntOption warmUpOption =
      new IntOption(
          "warmUp",
          'w',
          "The first graphs, which are learnt but are not flagged and do not count towards the"
              + " threshold.",
          NoveltySettings.DEFAULT.warmUp(),
          0,
          Integer.MAX_VALUE);

  private transient @Nullable OutlierScorer scorer;

  /** A new, untrained scorer with the current options. */
  public final OutlierScorer createScorer() {
    return createScorer(share());
  }

  /** A new, untrained scorer with the current options, but this share of graphs to flag. */
  public abstract OutlierScorer createScorer(double share);

  /** The share of graphs that the options ask to flag, or 0 for a rule of the method's own. */
  public abstract double share();

  /** The scorer that training feeds. */
  public final OutlierScorer scorer() {
    if (scorer == null) {
      scorer = createScorer();
    }
    return scorer;
  }

  /**
   * The votes for normal and for outlier, which sum to 1. The second rises with the score, as MOA's
   * AUC evaluators need, and is above a half just for the graphs that are flagged.
   */
  @Override
  public final double[] getVotesForInstance(Instance instance) {
    OutlierScore result = scorer().score(GraphInstance.graphOf(instance));
    double score = result.score();
    double squashed = Double.isNaN(score) ? 0 : (1 + score / (1 + Math.abs(score))) / 2;
    double vote = (squashed + (result.isOutlier() ? 1 : 0)) / 2;
    return new double[] {1 - vote, vote};
  }

  /** Learns the graph also if its class is missing, where MOA would skip it. */
  @Override
  public final void trainOnInstance(Instance instance) {
    if (instance.weight() > 0) {
      trainOnInstanceImpl(instance);
      trainingWeightSeenByModel += instance.weight();
    }
  }

  @Override
  public final void trainOnInstanceImpl(Instance instance) {
    scorer().observe(GraphInstance.graphOf(instance));
  }

  @Override
  public final void resetLearningImpl() {
    scorer = null;
    // Refuses bad options before the stream is opened.
    createScorer();
  }

  /** False, so that a task's seed does not override the option that a saved model depends on. */
  @Override
  public final boolean isRandomizable() {
    return false;
  }

  /** An estimate from the sizes of the tables; MOA's own measure would visit every entry. */
  @Override
  public final long measureByteSize() {
    return scorer == null ? 0 : scorer.byteSize();
  }

  @Override
  protected final Measurement[] getModelMeasurementsImpl() {
    return new Measurement[0];
  }

  @Override
  public final void getModelDescription(StringBuilder out, int indent) {
    StringUtils.appendIndented(out, indent, getCLICreationString(Classifier.class).strip());
    scorer().notes().forEach(note -> StringUtils.appendNewlineIndented(out, indent, note));
  }

  @Override
  public final ImmutableCapabilities defineImmutableCapabilities() {
    return new ImmutableCapabilities(Capability.VIEW_STANDARD, Capability.VIEW_LITE);
  }

  @Override
  public final void save(StateWriter out) {
    out.writeDouble(trainingWeightSeenByModel);
    out.writeOptional(scorer, core -> core.save(out));
  }

  @Override
  public final void restore(StateReader in) {
    trainingWeightSeenByModel = in.readDouble();
    if (in.readBoolean()) {
      scorer().restore(in);
    }
  }

  /** Java serialisation stores this in place of the classifier. */
  protected final Object writeReplace() {
    return new StoredLearner(this);
  }
}
