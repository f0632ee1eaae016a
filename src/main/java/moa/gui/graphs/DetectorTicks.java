package moa.gui.graphs;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.graphstreams.StateHolder;
import moa.options.ClassOption;

/** A box to tick for each detector: this package's, and then MOA's own. */
final class DetectorTicks extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int COLUMNS = 7;

  /** These never alarm, or do nothing until they are given options. */
  private static final Set<String> LEFT_OUT =
      Set.of(
          "IncGraphMiner",
          "WinGraphMiner",
          "GraphMeasureDetector",
          "EnsembleDriftDetectionMethods");

  private final transient Map<String, JCheckBox> boxes = new LinkedHashMap<>();

  DetectorTicks(List<Class<?>> detectors) {
    super(new BorderLayout(0, 4));
    JPanel ours = new JPanel(new GridLayout(0, COLUMNS));
    JPanel moas = new JPanel(new GridLayout(0, COLUMNS));
    for (Class<?> type : detectors) {
      String name = type.getSimpleName();
      if (!LEFT_OUT.contains(name)) {
        JCheckBox box = new JCheckBox(name.replace("ChangeDetector", ""));
        box.setName("tick " + name);
        box.setFont(box.getFont().deriveFont(Font.PLAIN, 12));
        box.setMargin(new Insets(0, 0, 0, 0));
        boxes.put(ClassOption.classToCLIString(type, ChangeDetector.class), box);
        (StateHolder.class.isAssignableFrom(type) ? ours : moas).add(box);
      }
    }
    ours.setBorder(BorderFactory.createTitledBorder("Of this package"));
    moas.setBorder(BorderFactory.createTitledBorder("MOA's own, on the measure below"));
    add(ours, BorderLayout.NORTH);
    add(moas);
  }

  List<String> ticked() {
    return boxes.entrySet().stream()
        .filter(box -> box.getValue().isSelected())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Ticks these alone, and returns those that have no box, as they come with options. */
  List<String> tick(List<String> detectors) {
    boxes.forEach((name, box) -> box.setSelected(detectors.contains(name)));
    return detectors.stream().filter(name -> !boxes.containsKey(name)).toList();
  }
}
