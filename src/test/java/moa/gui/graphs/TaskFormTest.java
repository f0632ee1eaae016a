package moa.gui.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import moa.classifiers.core.driftdetection.BurstShift;
import moa.classifiers.core.driftdetection.KARMA;
import moa.classifiers.core.driftdetection.LiveGraphMiner;
import moa.classifiers.core.driftdetection.NetworkPulse;
import moa.graphstreams.cli.Catalog;
import moa.streams.EdgeFileStream;
import moa.streams.FileBackedGraphStream;
import moa.streams.GraphFileStream;
import moa.tasks.MonitorGraphStream;
import org.junit.jupiter.api.Test;

class TaskFormTest {
  private final TaskForm form = new TaskForm(Runnable::run, file -> {});

  @Test
  void aFileGetsTheUsualDetectorOfItsKind() {
    assertThat(detectorFor(EdgeFileStream.class, "-w 1d")).isInstanceOf(NetworkPulse.class);
    assertThat(detectorFor(EdgeFileStream.class, "")).isInstanceOf(BurstShift.class);
    assertThat(detectorFor(GraphFileStream.class, "")).isInstanceOf(LiveGraphMiner.class);
  }

  @Test
  void theUsersOwnChoiceStays() {
    choose("detector", KARMA.class, "");
    assertThat(detectorFor(EdgeFileStream.class, "-w 1d")).isInstanceOf(KARMA.class);
    choose("detector", LiveGraphMiner.class, "-maxEdges 2");
    assertThat(detectorFor(EdgeFileStream.class, "-w 1d")).isInstanceOf(LiveGraphMiner.class);
  }

  private Object detectorFor(Class<?> stream, String options) {
    choose("task", MonitorGraphStream.class, "");
    form.showFile((FileBackedGraphStream) Catalog.create(stream, options));
    return ((MonitorGraphStream) form.task()).learnerOption.getPreMaterializedObject();
  }

  private void choose(String row, Class<?> type, String options) {
    ((JComboBox<?>) part(row)).setSelectedItem(type);
    ((JTextField) part(row + " options")).setText(options);
  }

  private Component part(String name) {
    return Stream.of(form.getComponents())
        .filter(part -> name.equals(part.getName()))
        .findAny()
        .orElseThrow();
  }
}
