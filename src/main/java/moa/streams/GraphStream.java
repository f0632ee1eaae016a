package moa.streams;

import com.yahoo.labs.samoa.instances.Attribute;
import com.yahoo.labs.samoa.instances.Instances;
import com.yahoo.labs.samoa.instances.InstancesHeader;
import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import graphstreams.graph.KnownChange;
import graphstreams.sketch.Digits;
import graphstreams.state.GraphLog;
import graphstreams.state.ResumableSource;
import graphstreams.state.Resumption;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import moa.capabilities.Capability;
import moa.capabilities.ImmutableCapabilities;
import moa.core.InstanceExample;
import moa.core.ObjectRepository;
import moa.graphstreams.GraphInstance;
import moa.options.AbstractOptionHandler;
import moa.streams.clustering.ClusterEvent;
import moa.streams.generators.cd.ConceptDriftGenerator;
import moa.tasks.TaskMonitor;
import org.jspecify.annotations.Nullable;

/**
 * A MOA stream whose instances carry graphs. A subclass declares its options and opens a {@link
 * GraphSource} from them. Our tasks read that source directly, and MOA's read the instances.
 *
 * <p>The attributes are those that MOA's drift tasks expect: the number of edges, the number of
 * vertices, a flag that is 1 at a known change, and a class that is {@code normal} or {@code
 * outlier}.
 */
@Internal
public abstract class GraphStream extends AbstractOptionHandler implements ConceptDriftGenerator {
  private static final long serialVersionUID = 1L;

  private transient @Nullable ArrayList<ClusterEvent> events;
  private transient @Nullable InstancesHeader header;
  private transient @Nullable GraphSource source;
  private transient @Nullable Graph ahead;
  private transient boolean ended;
  private transient long returned;
  private transient int changesListed;
  private transient int changesPassed;

  /** Opens the stream at its start with the current options. The caller closes it. */
  public abstract GraphSource open();

  /** Opens the stream for a run that saves itself or goes on. The caller closes it. */
  public ResumableSource resume(Resumption resumption) {
    return GraphLog.of(open(), resumption);
  }

  /** Whether MOA's evaluators should take this graph for a true outlier. */
  public boolean isOutlier(Graph graph) {
    return "outlier".equals(graph.classLabel());
  }

  @Override
  protected final void prepareForUseImpl(TaskMonitor monitor, ObjectRepository repository) {
    restart();
  }

  @Override
  public final InstancesHeader getHeader() {
    if (header == null) {
      List<Attribute> attributes =
          List.of(
              new Attribute("edges"),
              new Attribute("vertices"),
              new Attribute("change"),
              new Attribute("class", new ArrayList<>(List.of("normal", "outlier"))));
      header = new InstancesHeader(new Instances(getClass().getSimpleName(), attributes, 0));
      header.setClassIndex(attributes.size() - 1);
    }
    return header;
  }

  @Override
  public final boolean hasMoreInstances() {
    if (ahead == null && !ended) {
      ahead = source().next();
      ended = ahead == null;
      if (ended) {
        source().close();
      }
    }
    return !ended;
  }

  @Override
  public final InstanceExample nextInstance() {
    Graph graph = hasMoreInstances() ? ahead : null;
    if (graph == null) {
      String advice =
          getClass().getSimpleName()
              + " ended after "
              + Digits.count(returned)
              + " graphs, and more were asked for. MOA's ConceptDriftStream needs endless streams: join finite ones with ChainGenerator, as in -s (generators.cd.ChainGenerator -f first.smi,second.smi)";
      throw new NoSuchElementException(advice, new InputException(advice));
    }
    ahead = null;
    returned++;
    List<KnownChange> known = listKnownChanges();
    int change = 0;
    while (changesPassed < known.size() && known.get(changesPassed).index() <= returned) {
      changesPassed++;
      change = 1;
    }
    double[] values = {graph.edgeCount(), graph.vertexCount(), change, isOutlier(graph) ? 1 : 0};
    GraphInstance instance = new GraphInstance(graph, values);
    instance.setDataset(getHeader());
    return new InstanceExample(instance);
  }

  @Override
  public final long estimatedRemainingInstances() {
    double progress = source == null ? -1 : source.progress();
    return progress > 0 ? Math.round(returned * (1 - progress) / progress) : -1;
  }

  @Override
  public boolean isRestartable() {
    return true;
  }

  @Override
  public final void restart() {
    if (source != null && !ended) {
      source.close();
    }
    source = null;
    ahead = null;
    ended = false;
    returned = 0;
    changesListed = 0;
    changesPassed = 0;
    events().clear();
  }

  /** The known changes, in a list that MOA adds its alarms to. */
  @Override
  @SuppressWarnings("NonApiType") // MOA's interface names the class.
  public final ArrayList<ClusterEvent> getEventsList() {
    listKnownChanges();
    return events();
  }

  @Override
  public final ImmutableCapabilities defineImmutableCapabilities() {
    return new ImmutableCapabilities(Capability.VIEW_STANDARD, Capability.VIEW_LITE);
  }

  @Override
  public final void getDescription(StringBuilder sb, int indent) {
    sb.append(getCLICreationString(InstanceStream.class).strip());
  }

  @SuppressWarnings("NonApiType") // As getEventsList.
  private ArrayList<ClusterEvent> events() {
    if (events == null) {
      events = new ArrayList<>();
    }
    return events;
  }

  private GraphSource source() {
    if (source == null) {
      source = open();
    }
    return source;
  }

  private List<KnownChange> listKnownChanges() {
    List<KnownChange> known = source().knownChanges();
    for (; changesListed < known.size(); changesListed++) {
      KnownChange change = known.get(changesListed);
      events().add(new ClusterEvent(this, change.index(), "Change", change.label()));
    }
    return known;
  }
}
