package benchmark;

import graphstreams.graph.Graph;
import graphstreams.io.GraphFileSettings;
import graphstreams.io.GraphFiles;
import graphstreams.mining.Pattern;
import graphstreams.mining.PatternMatcher;
import graphstreams.mining.SubgraphMiner;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Parsing, matching and mining under JMH, each per molecule on one thread. Takes JMH's options. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(InnerLoops.MOLECULES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class InnerLoops {
  static final int MOLECULES = 4999;

  @Param({"40%", "10%"})
  public String support;

  private List<Graph> molecules;
  private PatternMatcher matcher;

  public static void main(String[] arguments) throws IOException {
    org.openjdk.jmh.Main.main(arguments);
  }

  @Setup
  public void prepare() {
    molecules = parse();
    matcher = new PatternMatcher(mine().stream().map(Pattern::graph).toList());
  }

  /** The baseline. */
  @Benchmark
  public List<Graph> parse() {
    return GraphFiles.open("example:nci.smi.gz", new GraphFileSettings().threads(1)).toList();
  }

  @Benchmark
  public void match(Blackhole found) {
    for (Graph molecule : molecules) {
      matcher.match(molecule, found::consume);
    }
  }

  @Benchmark
  public List<Pattern> mine() {
    return new SubgraphMiner(support).threads(1).mine(molecules);
  }
}
