package moa.classifiers.core.driftdetection;

import graphstreams.graph.Graph;
import java.util.List;
import moa.streams.generators.cd.RhythmGenerator;

class NetworkPulseTest extends DetectorContract {
  @Override
  protected String command() {
    return "NetworkPulse -confidence 0.05";
  }

  @Override
  protected List<Graph> stream() {
    RhythmGenerator generator = new RhythmGenerator();
    generator.getOptions().setViaCLIString("-v 60 -e 200 -p 15 -n 130 -a 0.5");
    return generator.open().toList();
  }
}
