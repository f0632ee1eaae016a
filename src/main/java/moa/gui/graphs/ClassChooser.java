package moa.gui.graphs;

import com.github.javacliparser.gui.OptionsConfigurationPanel;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import moa.graphstreams.cli.Catalog;
import moa.options.OptionHandler;

/** A class from a list, and its options, which may be typed or set in MOA's own dialog. */
final class ClassChooser {
  final JComboBox<Class<?>> classes = new JComboBox<>();
  final JTextField options = new JTextField();

  /** Kept while the text is as it was shown, since not every file name survives being written. */
  private OptionHandler shown;

  /** The first class is chosen. The name lets tests and screen readers find the two parts. */
  ClassChooser(String name, List<Class<?>> choices) {
    choices.forEach(classes::addItem);
    Widgets.nameItems(classes, Class::getSimpleName, "");
    classes.setName(name);
    options.setName(name + " options");
    options.setToolTipText("The options, as on the command line");
    shown = Catalog.create(choices.get(0), "");
    show(shown);
    classes.addActionListener(
        event -> {
          if (chosen() != shown.getClass()) {
            show(Catalog.create(chosen(), ""));
          }
        });
  }

  Class<?> chosen() {
    return classes.getItemAt(classes.getSelectedIndex());
  }

  void show(OptionHandler object) {
    shown = object;
    classes.setSelectedItem(object.getClass());
    classes.setToolTipText(object.getPurposeString());
    options.setText(object.getOptions().getAsCLIString());
    options.setCaretPosition(0);
  }

  /** A new object as chosen. Options that are wrong throw an {@code InputException}. */
  OptionHandler value() {
    return options.getText().equals(shown.getOptions().getAsCLIString())
        ? shown.copy()
        : Catalog.create(shown.getClass(), options.getText());
  }

  void edit() {
    OptionHandler edited = value();
    String title = edited.getClass().getSimpleName();
    if (OptionsConfigurationPanel.showEditOptionsDialog(options, title, edited)) {
      show(edited);
    }
  }
}
