package moa.graphstreams.cli;

import com.github.javacliparser.FlagOption;
import com.github.javacliparser.Option;
import graphstreams.testing.OurClasses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.options.OptionHandler;
import moa.streams.InstanceStream;
import moa.tasks.Task;

/** Makes the option reference from the classes. */
public final class OptionsPage {
  static final Path FILE = Path.of("docs", "options.md");
  static final String REGENERATE = "mvn test -Dtest=OptionsPageTest -Dregenerate";

  private record Section(String title, Class<?> type) {}

  private static final List<Section> SECTIONS =
      List.of(
          new Section("Tasks", Task.class),
          new Section("Streams", InstanceStream.class),
          new Section("Miners and detectors", ChangeDetector.class),
          new Section("Learners and evaluators", OptionHandler.class));

  private OptionsPage() {}

  /** Writes the page. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(FILE, text());
  }

  static String text() {
    StringBuilder index = new StringBuilder("# Options\n\n");
    index.append(
        "Every option takes its letter or its name. `moa-tasks/run help CLASS` prints the");
    index.append(" same for any class, MOA's too. This page is generated from the classes by `");
    index.append(REGENERATE).append("`.\n\n");
    StringBuilder pages = new StringBuilder();
    List<Class<? extends OptionHandler>> left = new ArrayList<>(OurClasses.of(OptionHandler.class));
    for (Section section : SECTIONS) {
      var members = left.stream().filter(section.type()::isAssignableFrom).toList();
      left.removeAll(members);
      index.append("- ").append(section.title()).append(": ");
      index.append(members.stream().map(OptionsPage::link).collect(Collectors.joining(", ")));
      index.append("\n");
      pages.append("\n## ").append(section.title()).append("\n");
      members.forEach(type -> pages.append(page(type)));
    }
    return index.append(pages).toString();
  }

  private static String link(Class<?> type) {
    return "[" + type.getSimpleName() + "](#" + type.getSimpleName().toLowerCase(Locale.ROOT) + ")";
  }

  private static String page(Class<?> type) {
    OptionHandler handler = Help.sample(type);
    StringBuilder page = new StringBuilder("\n### " + type.getSimpleName() + "\n\n");
    page.append("`" + type.getName() + "`. " + escaped(handler.getPurposeString()) + "\n");
    if (handler.getOptions().numOptions() > 0) {
      page.append("\n| Option | Default | Meaning |\n|---|---|---|\n");
    }
    for (Option option : handler.getOptions().getOptionArray()) {
      String preset = option instanceof FlagOption ? "off" : Help.preset(option);
      page.append(
          "| `-%s`, `-%s` | %s | %s |\n"
              .formatted(
                  option.getCLIChar(),
                  option.getName(),
                  escaped(preset),
                  escaped(Help.meaning(option))));
    }
    return page.toString();
  }

  private static String escaped(String text) {
    return text.replaceAll("[|<*_\\\\]", "\\\\$0");
  }
}
