package moa.streams;

import com.yahoo.labs.samoa.instances.Instance;
import com.yahoo.labs.samoa.instances.InstancesHeader;
import moa.capabilities.Capability;
import moa.capabilities.ImmutableCapabilities;
import moa.core.InstanceExample;
import moa.core.ObjectRepository;
import moa.graphstreams.OptionTree;
import moa.options.AbstractOptionHandler;
import moa.options.ClassOption;
import moa.streams.filters.StreamFilter;
import moa.tasks.TaskMonitor;
import org.jspecify.annotations.Nullable;

/**
 * A graph stream behind a filter. MOA's {@code FilteredStream} does the same, but is no {@link
 * InstanceStream}, so {@code WriteStreamToARFFFile} and others refuse it.
 */
public final class FilteredGraphStream extends AbstractOptionHandler implements InstanceStream {
  private static final long serialVersionUID = 1L;

  public ClassOption streamOption =
      new ClassOption("stream", 's', "The stream of graphs.", GraphStream.class, "GraphFileStream");

  public ClassOption filterOption =
      new ClassOption(
          "filter",
          'f',
          "What turns a graph into attributes.",
          StreamFilter.class,
          "PatternFilter");

  private transient @Nullable StreamFilter filter;

  @Override
  public String getPurposeString() {
    return "A stream of graphs as rows of pattern bits, for any classifier or an ARFF file.";
  }

  @Override
  protected void prepareForUseImpl(TaskMonitor monitor, ObjectRepository repository) {
    filter = null;
  }

  @Override
  public InstancesHeader getHeader() {
    return filter().getHeader();
  }

  @Override
  public long estimatedRemainingInstances() {
    return filter().estimatedRemainingInstances();
  }

  @Override
  public boolean hasMoreInstances() {
    return filter().hasMoreInstances();
  }

  @Override
  public InstanceExample nextInstance() {
    return new InstanceExample((Instance) filter().nextInstance().getData());
  }

  @Override
  public boolean isRestartable() {
    return filter().isRestartable();
  }

  @Override
  public void restart() {
    filter().restart();
  }

  @Override
  public ImmutableCapabilities defineImmutableCapabilities() {
    return new ImmutableCapabilities(Capability.VIEW_STANDARD, Capability.VIEW_LITE);
  }

  @Override
  public void getDescription(StringBuilder sb, int indent) {
    sb.append(getCLICreationString(InstanceStream.class).strip());
  }

  private StreamFilter filter() {
    if (filter == null) {
      GraphStream stream = OptionTree.objectOf(streamOption, GraphStream.class);
      stream.restart();
      filter = OptionTree.objectOf(filterOption, StreamFilter.class);
      filter.setInputStream(stream);
    }
    return filter;
  }
}
