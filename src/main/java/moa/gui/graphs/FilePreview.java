package moa.gui.graphs;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.StringOption;
import graphstreams.report.draw.Ink;
import graphstreams.report.draw.Wording;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.io.File;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import moa.gui.graphs.FileLook.Role;
import moa.streams.EdgeFileStream;
import moa.streams.FileBackedGraphStream;
import moa.streams.GraphFileStream;
import org.jspecify.annotations.Nullable;

/** A file's first rows, with the columns, span and width that will be read, each changeable. */
final class FilePreview extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final String NONE = "(none)";

  private final JTextArea summary = Widgets.paragraph("", Ink.TEXT);
  private final JPanel columns = Widgets.row();
  private final JPanel span = Widgets.row();
  private final TextTable rows = new TextTable("rows");
  private final transient Map<Role, JComboBox<String>> choices = new EnumMap<>(Role.class);
  private final transient TaskForm form;
  private final transient Consumer<Throwable> faults;

  /** Counts the looks that were asked for, so that only the latest is shown. */
  private int edition;

  /** The preview keeps the form's stream up to date. */
  FilePreview(TaskForm form, Consumer<Throwable> faults) {
    super(new BorderLayout());
    this.form = form;
    this.faults = faults;
    summary.setName("reading");
    JPanel top = new JPanel(new BorderLayout(0, 6));
    top.setBorder(BorderFactory.createEmptyBorder(6, 6, 8, 6));
    top.add(summary, BorderLayout.NORTH);
    top.add(columns);
    top.add(span, BorderLayout.SOUTH);
    add(top, BorderLayout.NORTH);
    add(new JScrollPane(rows));
  }

  void open(File file) {
    List.of(columns, span).forEach(JPanel::removeAll);
    rows.show(List.of(), List.of());
    FileBackedGraphStream bare = new GraphFileStream();
    bare.fileOption.setValue(file.getPath());
    form.showFile(bare);
    look(() -> FileLook.first(file.getPath()), true);
  }

  private void look(Supplier<FileLook> work, boolean first) {
    int asked = ++edition;
    summary.setForeground(new Color(Ink.MUTED));
    summary.setText("Looking at the file…");
    Background.RUNS.start(
        work,
        look -> {
          if (asked == edition) {
            show(look, first);
          }
        },
        fault -> {
          summary.setText("");
          faults.accept(fault);
        });
  }

  /** After a change that is refused, the controls stay, so that it can be taken back. */
  private void show(FileLook look, boolean first) {
    summary.setForeground(new Color(look.inDoubt() ? Ink.ALARM : Ink.TEXT));
    summary.setText(look.summary());
    if (first) {
      form.showFile(look.stream());
      span.removeAll();
      if (look.stream() instanceof EdgeFileStream edges) {
        addSpan(edges);
      }
    }
    if (!look.titles().isEmpty()) {
      List<String> titles = new ArrayList<>(look.titles());
      look.roles()
          .forEach(
              (role, column) -> {
                if (column >= 0 && column < titles.size()) {
                  titles.set(column, titles.get(column) + " → " + role.title);
                }
              });
      rows.show(titles, look.rows());
      addColumns(look);
    }
    revalidate();
    repaint();
  }

  private void addColumns(FileLook look) {
    columns.removeAll();
    choices.clear();
    look.roles()
        .forEach(
            (role, column) -> {
              JComboBox<String> choice = new JComboBox<>();
              choice.addItem(NONE);
              IntStream.range(0, look.titles().size())
                  .forEach(c -> choice.addItem(item(c, look.titles().get(c))));
              choice.setPrototypeDisplayValue("00: a usual title");
              choice.setSelectedIndex(column < look.titles().size() ? column + 1 : 0);
              choice.addActionListener(event -> choose(look, role));
              choices.put(role, choice);
              addLabelled(columns, role.title, choice);
            });
    if (look.inDoubt()) {
      columns.add(
          Widgets.button(
              "Use these", "Read the file by these columns", () -> choose(look, Role.SOURCE)));
    }
  }

  /** It starts with the column's number, so Swing never takes it for HTML. */
  private static String item(int column, String title) {
    String number = String.valueOf(column + 1);
    return title.equals(number) ? number : number + ": " + Wording.clip(title, 40);
  }

  private void choose(FileLook look, Role role) {
    if (role.option.isEmpty()) {
      List<String> named =
          Stream.of(Role.SOURCE, Role.TARGET, Role.TIME, Role.LABEL)
              .map(one -> chosen(look, one))
              .takeWhile(name -> !name.isEmpty())
              .toList();
      set("columns", String.join(",", named));
    } else {
      String column = chosen(look, role);
      set(role.option, column.isEmpty() && role == Role.WEIGHT ? "none" : column);
    }
  }

  private String chosen(FileLook look, Role role) {
    int column = Objects.requireNonNull(choices.get(role)).getSelectedIndex() - 1;
    return column < 0 ? "" : look.optionFor(column);
  }

  private void addSpan(EdgeFileStream edges) {
    addField("From", edges.fromOption);
    addField("To", edges.toOption);
    addField("Width", edges.widthOption);
    addField("Time format", edges.timeFormatOption);
    addBox("Directed", edges.directedOption);
    addBox("Two kinds of vertex", edges.bipartiteOption);
  }

  private void addField(String title, StringOption option) {
    JTextField field = new JTextField(option.getValue(), 9);
    field.setToolTipText(option.getPurpose());
    field.addActionListener(event -> set(option.getName(), field.getText().strip()));
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!field.getText().equals(option.getValue())) {
              option.setValue(field.getText());
              field.postActionEvent();
            }
          }
        });
    addLabelled(span, title, field);
  }

  private void addBox(String title, FlagOption option) {
    JCheckBox box = new JCheckBox(title, option.isSet());
    box.setToolTipText(option.getPurpose());
    box.addActionListener(event -> set(option.getName(), box.isSelected() ? "" : null));
    span.add(box);
  }

  private static void addLabelled(JPanel row, String title, JComponent control) {
    JLabel label = new JLabel(title);
    label.setLabelFor(control);
    row.add(label);
    row.add(control);
    row.add(Box.createHorizontalStrut(6));
  }

  /** Changes the form's stream at once, so that Run need not wait for the new look. */
  private void set(String option, @Nullable String value) {
    try {
      if (form.stream() instanceof FileBackedGraphStream stream
          && stream.getOptions().getOption(option) != null) {
        stream.getOptions().getOption(option).setValueViaCLIString(value);
        form.showFile(stream);
        FileBackedGraphStream copy = (FileBackedGraphStream) stream.copy();
        look(() -> FileLook.at(copy), false);
      }
    } catch (RuntimeException e) {
      faults.accept(e);
    }
  }
}
