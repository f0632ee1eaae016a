package moa.gui.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Works a real window through its controls, on Swing's thread. A frozen window fails the test. */
final class Screen {
  private static final long PATIENCE_SECONDS = 120;

  private final Container root;

  private Screen(Container root) {
    this.root = root;
  }

  static Screen show(Callable<Component> content) throws Exception {
    return ask(
        () -> {
          JFrame frame = new JFrame();
          frame.add(content.call());
          frame.setSize(1200, 900);
          frame.setVisible(true);
          return new Screen(frame);
        });
  }

  static <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> answer = new FutureTask<>(question);
    SwingUtilities.invokeLater(answer);
    return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  static void act(Runnable action) throws Exception {
    ask(Executors.callable(action));
  }

  /** Asks until the answer passes the test, and returns it. */
  static <T> T await(Callable<T> question, Predicate<T> test) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    T answer = ask(question);
    while (!test.test(answer) && System.nanoTime() < end) {
      Thread.sleep(40);
      answer = ask(question);
    }
    assertThat(answer).matches(test);
    return answer;
  }

  /** The dialog that this window has opened, once it shows. */
  Screen dialog() throws Exception {
    Callable<List<Window>> open =
        () ->
            Stream.of(((Window) root).getOwnedWindows())
                .filter(window -> window instanceof JDialog && window.isShowing())
                .toList();
    return new Screen(await(open, dialogs -> dialogs.size() == 1).get(0));
  }

  /** The part of the window with this name. */
  Screen part(String name) {
    return new Screen(named(name, Container.class));
  }

  <C> List<C> all(Class<C> type) {
    return below(root).filter(type::isInstance).map(type::cast).toList();
  }

  /** One of the parts of a type, counted from 0, once it is there. */
  <C> C shown(Class<C> type, int place) throws Exception {
    return await(() -> all(type), parts -> parts.size() > place).get(place);
  }

  <C extends Component> C named(String name, Class<C> type) {
    return all(type).stream().filter(part -> name.equals(part.getName())).findAny().orElseThrow();
  }

  /** The editor that a label stands for, as in MOA's option dialogs. */
  Screen labelled(String text) {
    return new Screen(
        (Container)
            all(JLabel.class).stream()
                .filter(label -> text.equals(label.getText()))
                .findAny()
                .orElseThrow()
                .getLabelFor());
  }

  AbstractButton button(String textOrName) {
    return all(AbstractButton.class).stream()
        .filter(
            button -> textOrName.equals(button.getText()) || textOrName.equals(button.getName()))
        .findFirst()
        .orElseThrow();
  }

  /** Presses a button once it is enabled. It returns even if the button opens a dialog. */
  void press(String textOrName) throws Exception {
    AbstractButton button = await(() -> button(textOrName), AbstractButton::isEnabled);
    SwingUtilities.invokeLater(() -> button.doClick(0));
    act(() -> {});
  }

  /** The items of the first list box. */
  List<Object> items() {
    JComboBox<?> box = all(JComboBox.class).get(0);
    return IntStream.range(0, box.getItemCount()).<Object>mapToObj(box::getItemAt).toList();
  }

  /** Chooses the first item of the first list box whose text has this in it. */
  void choose(String text) throws Exception {
    act(
        () ->
            all(JComboBox.class)
                .get(0)
                .setSelectedItem(
                    items().stream()
                        .filter(item -> item.toString().contains(text))
                        .findFirst()
                        .orElseThrow()));
  }

  /** Replaces the text of the first field. */
  void type(String text) throws Exception {
    act(() -> all(JTextComponent.class).get(0).setText(text));
  }

  /** All that the labels and fields say. */
  String text() {
    StringBuilder text = new StringBuilder();
    all(JLabel.class).forEach(label -> text.append(label.getText()).append('\n'));
    all(JTextComponent.class).forEach(field -> text.append(field.getText()).append('\n'));
    return text.toString();
  }

  /** Waits until the named part says this, and returns all that it says. */
  String awaitText(String name, String wanted) throws Exception {
    return await(() -> part(name).text(), text -> text.contains(wanted));
  }

  /** Waits until the text has stood still for longer than the tab takes to refresh. */
  String awaitStillText() throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    String earlier;
    String now = ask(this::text);
    do {
      earlier = now;
      Thread.sleep(700);
      now = ask(this::text);
    } while (!now.equals(earlier) && System.nanoTime() < end);
    assertThat(now).isEqualTo(earlier);
    return now;
  }

  void close() throws Exception {
    act(((Window) root)::dispose);
  }

  private static Stream<Component> below(Component part) {
    return Stream.concat(
        Stream.of(part),
        part instanceof Container box
            ? Stream.of(box.getComponents()).flatMap(Screen::below)
            : Stream.empty());
  }
}
