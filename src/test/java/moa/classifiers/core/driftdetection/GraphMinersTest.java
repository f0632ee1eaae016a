package moa.classifiers.core.driftdetection;

import static graphstreams.drift.miners.Molecules.NCI;
import static graphstreams.drift.miners.Molecules.WEHI;

import graphstreams.drift.miners.Molecules;
import graphstreams.graph.Graph;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class GraphMinersTest {
  private abstract static class OnMolecules extends DetectorContract {
    private final String command;

    OnMolecules(String command) {
      this.command = command;
    }

    @Override
    protected String command() {
      return command;
    }

    @Override
    protected List<Graph> stream() {
      return new Molecules(1).then(NCI, 1500).then(WEHI, 1300).then(NCI, 500).stream();
    }

    @Override
    protected boolean alarms() {
      return !command.startsWith("Inc") && !command.startsWith("Win");
    }
  }

  @Nested
  class Live extends OnMolecules {
    Live() {
      super("LiveGraphMiner -m 40% -b 350 -delta 0.1");
    }
  }

  @Nested
  class Ada extends OnMolecules {
    Ada() {
      super("AdaGraphMiner -m 40% -b 350");
    }
  }

  @Nested
  class AdaSingle extends OnMolecules {
    AdaSingle() {
      super("AdaGraphMiner -single -m 50% -b 50");
    }
  }

  @Nested
  class AdaWithPageHinkley extends OnMolecules {
    AdaWithPageHinkley() {
      super("AdaGraphMiner -m 50% -b 350 -d (PageHinkleyDM -l 30)");
    }
  }

  @Nested
  class SeqDriftMiner extends OnMolecules {
    SeqDriftMiner() {
      super("SeqDriftGraphMiner -m 40% -b 350");
    }
  }

  @Nested
  class TunedSeqDriftOnRings extends OnMolecules {
    TunedSeqDriftOnRings() {
      super("SeqDriftGraphMiner -m 40% -b 350 -rings -patternWindows -k 100 -n 12 -c 0.01");
    }
  }

  @Nested
  class Inc extends OnMolecules {
    Inc() {
      super("IncGraphMiner -m 40% -b 700");
    }
  }

  @Nested
  class Win extends OnMolecules {
    Win() {
      super("WinGraphMiner -m 40% -b 500 -w 1000");
    }
  }
}
