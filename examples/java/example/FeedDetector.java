package example;

import graphstreams.drift.Change;
import graphstreams.drift.Detector;
import graphstreams.drift.miners.MinerSettings;
import graphstreams.drift.miners.StreamMiner;
import graphstreams.graph.Graph;
import graphstreams.io.GraphFiles;
import java.util.List;

/** Feeds a stream miner 1,000 molecules of one collection and then 1,000 of another. */
public final class FeedDetector {
  private FeedDetector() {}

  public static void main(String[] arguments) {
    Detector detector = StreamMiner.live(new MinerSettings("20%"));
    for (String file : List.of("example:wehi.csv.gz", "example:nci.smi.gz")) {
      for (Graph molecule : GraphFiles.read(file).subList(0, 1000)) {
        for (Change change : detector.observe(molecule)) {
          if (change.isDrift()) {
            System.out.println("Drift at " + change.index() + ": " + change.description());
          }
        }
      }
    }
  }
}
