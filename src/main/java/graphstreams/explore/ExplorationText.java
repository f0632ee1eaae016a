package graphstreams.explore;

import graphstreams.Internal;
import graphstreams.ShellWords;
import graphstreams.report.Exploration;
import graphstreams.report.Exploration.Headline;
import graphstreams.report.Exploration.Part;
import graphstreams.report.draw.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An exploration in words, for a terminal. */
@Internal
public final class ExplorationText {
  private static final int MOST_FINDINGS = 9;

  private ExplorationText() {}

  /** What was read, the findings that matter, and what was left out. */
  public static String findings(Exploration exploration) {
    List<String> blocks =
        new ArrayList<>(
            List.of(Wording.wrapped(exploration.name() + ": " + exploration.summary(), 0, 0)));
    List<Headline> headlines = exploration.headlines();
    // The best of every part is told, and then the others as far as there is room.
    Set<Headline> told = new HashSet<>();
    exploration
        .parts()
        .forEach(
            part ->
                headlines.stream()
                    .filter(one -> one.part().anchor().equals(part.anchor()))
                    .findFirst()
                    .ifPresent(told::add));
    headlines.stream().takeWhile(one -> told.size() < MOST_FINDINGS).forEachOrdered(told::add);
    List<String> lines = new ArrayList<>();
    headlines.stream()
        .filter(told::contains)
        .forEachOrdered(
            one -> lines.add(Wording.wrapped(lines.size() + 1 + ". " + one.lead().text(), 0, 3)));
    exploration.leftOut().forEach(reason -> lines.add("Left out: " + reason));
    blocks.add(String.join("\n", lines));
    return String.join("\n\n", blocks);
  }

  /** The command line that repeats a part, and writes below this folder. */
  public static String command(Part part, Path folder) {
    String output = part.anchor() + (part.answer() instanceof Exploration.Recurring ? ".csv" : "");
    return ShellWords.program()
        + " "
        + part.command()
        + " -o "
        + ShellWords.quoted(folder.resolve("again").resolve(output).toString());
  }
}
