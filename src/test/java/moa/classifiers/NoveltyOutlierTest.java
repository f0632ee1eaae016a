package moa.classifiers;

import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.graph.Graph;
import graphstreams.outlier.OutlierStreams;
import graphstreams.testing.Needs;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class NoveltyOutlierTest extends OutlierContract {
  @Override
  String command() {
    return "NoveltyOutlier -halfLife 50 -maxVertices 150 -maxPairs 900";
  }

  @Test
  @Tag("slow")
  void findsPlantedBridges() {
    for (boolean all : List.of(false, true)) {
      assertThat(OutlierStreams.auc(new NoveltyOutlier().scorer(), OutlierStreams.planted(all, 1)))
          .isGreaterThan(0.9);
    }
  }

  @Test
  @Tag("slow")
  void findsRecipientsInjectedIntoEnronsMail() {
    List<Graph> mails =
        OutlierStreams.enron(Needs.sharedData("edges/execs.email.linesnum.txt.gz"), 1);
    assertThat(mails).hasSize(20_112);
    assertThat(OutlierStreams.auc(new NoveltyOutlier().scorer(), mails)).isGreaterThan(0.9);
  }
}
