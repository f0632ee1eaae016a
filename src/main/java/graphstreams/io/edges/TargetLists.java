package graphstreams.io.edges;

import graphstreams.io.edges.columns.EdgeColumns;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Splits a cell that lists several targets. A comma may also be part of a name, as in "Smith, J",
 * so it takes mail addresses, brackets, a plural header, or members that occur alone.
 */
final class TargetLists {
  private static final String SEPARATORS = ";,|";
  private static final Pattern AFTER_ADDRESS = Pattern.compile("@[\\w.-]++>?([\\s,;]++)(?![<(])");
  private static final Pattern IN_BRACKETS = Pattern.compile("(?s)\\[(|['\"].*['\"]|.*,.*)]");
  private static final Pattern QUOTES = Pattern.compile("^['\"]|['\"]$");

  private final Consumer<String> tally;

  /** The separators that no source has in its name. */
  private final String foreign;

  /** Those of them that the first rows show to separate members. */
  private final String separating;

  TargetLists(EdgeColumns columns, Consumer<String> tally) {
    this.tally = tally;
    List<String> sources = columns.table().cells(columns.source());
    List<String> targets = columns.table().cells(columns.target());
    Set<String> alone = new HashSet<>(sources);
    alone.addAll(targets);
    StringBuilder unused = new StringBuilder();
    StringBuilder splitting = new StringBuilder();
    for (String separator : SEPARATORS.split("", -1)) {
      if (separator.isEmpty() || sources.stream().anyMatch(name -> name.contains(separator))) {
        continue;
      }
      unused.append(separator);
      List<String> listed =
          targets.stream()
              .filter(name -> name.contains(separator))
              .flatMap(list -> members(list, separator).stream())
              .toList();
      // Between semicolons a comma is part of a name.
      boolean inNames =
          separator.equals(",")
              && targets.stream().anyMatch(name -> name.contains(";") && name.contains(","));
      if (!inNames && (columns.suggestLists() || TimeFormat.mostly(listed, alone::contains))) {
        splitting.append(separator);
      }
    }
    foreign = unused.toString();
    separating = splitting.toString();
  }

  /** A quick test that nearly every single name fails. */
  static boolean mayBeList(String cell) {
    int addresses = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == ',' || c == ';' || c == '|' || (c == '@' && ++addresses > 1)) {
        return true;
      }
    }
    return cell.charAt(0) == '[';
  }

  /** The targets in a cell: perhaps none, or the cell itself. */
  List<String> split(String cell) {
    List<String> members = addresses(cell);
    if (IN_BRACKETS.matcher(cell).matches() && foreign.contains(",")) {
      members =
          members(cell.substring(1, cell.length() - 1), ",").stream()
              .map(member -> QUOTES.matcher(member).replaceAll(""))
              .filter(member -> !member.isEmpty())
              .toList();
    } else if (members.isEmpty()) {
      members = separated(cell);
    }
    if (members.size() > 1) {
      tally.accept("rows with a list of targets, read as an edge to each");
    }
    return members;
  }

  private List<String> separated(String cell) {
    for (int i = 0; i < separating.length(); i++) {
      if (cell.indexOf(separating.charAt(i)) >= 0) {
        return members(cell, separating.substring(i, i + 1));
      }
    }
    if (cell.chars().anyMatch(c -> foreign.indexOf(c) >= 0)) {
      tally.accept(
          "targets that look like lists, each read as one name (to split them, name the column"
              + " 'targets')");
    }
    return List.of(cell);
  }

  /** The members of a list of mail addresses, with any names before them; none for other text. */
  private static List<String> addresses(String cell) {
    List<String> addresses = new ArrayList<>();
    int start = 0;
    for (Matcher end = AFTER_ADDRESS.matcher(cell); end.find(); start = end.end()) {
      addresses.add(cell.substring(start, end.start(1)));
    }
    if (start > 0 && start < cell.length()) {
      addresses.add(cell.substring(start));
    }
    return addresses.stream().allMatch(member -> member.indexOf('@') > 0) ? addresses : List.of();
  }

  private static List<String> members(String list, String separator) {
    return Stream.of(list.split(Pattern.quote(separator)))
        .map(String::strip)
        .filter(member -> !member.isEmpty())
        .toList();
  }
}
