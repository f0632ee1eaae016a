package graphstreams.io.graphs;

import graphstreams.InputException;
import graphstreams.graph.Time;
import graphstreams.io.bytes.Folder;
import graphstreams.io.text.TimeFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The times in the names of a folder's files, and the order that they give. */
final class FileTimes {
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(?<!\\d)((?:19|20)\\d\\d)(?:[-_./]|(?=\\d{4}))(0[1-9]|1[0-2]|[1-9](?=[-_./]\\d))"
              + "(?:[-_./]?(\\d\\d?)(?:[-_ T]?(\\d\\d)(?:[-_.:h]?(\\d\\d)(?:[-_.:]?(\\d\\d))?)?)?)?(?!\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?<!\\d)(\\d\\d?)[-_.](?:(\\d\\d?)[-_.])?((?:19|20)\\d\\d)(?!\\d)");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  record Timed(String file, @Nullable Time time) {}

  private FileTimes() {}

  /** The files by their dates; or, unless all have one, in the folder's order without times. */
  static List<Timed> dated(Folder folder, String timeFormat) {
    List<String> dates = inner(folder).stream().map(FileTimes::date).toList();
    List<Timed> timed = dates.contains("") ? List.of() : timed(folder, dates, timeFormat);
    return timed.isEmpty()
        ? folder.files().stream().map(file -> new Timed(file, null)).toList()
        : timed;
  }

  /** The same with a time for each: its date, the one number that differs, or else its place. */
  static List<Timed> numbered(Folder folder, String timeFormat) {
    List<Timed> dated = dated(folder, timeFormat);
    if (dated.get(0).time() != null) {
      return dated;
    }
    List<List<String>> numbers =
        inner(folder).stream()
            .map(name -> NUMBER.matcher(name).results().map(MatchResult::group).toList())
            .toList();
    List<List<String>> differing =
        IntStream.range(0, numbers.get(0).size())
            .mapToObj(place -> numbers.stream().map(all -> all.get(place)).toList())
            .filter(column -> column.stream().distinct().count() > 1)
            .toList();
    List<Timed> timed =
        differing.size() == 1 ? timed(folder, differing.get(0), timeFormat) : List.of();
    return !timed.isEmpty()
        ? timed
        : IntStream.range(0, dated.size())
            .mapToObj(i -> new Timed(dated.get(i).file(), Time.ticks(i + 1)))
            .toList();
  }

  private static List<String> inner(Folder folder) {
    return folder.files().stream().map(file -> file.substring(folder.name().length())).toList();
  }

  /** Empty if a text is no time, or two are the same. */
  private static List<Timed> timed(Folder folder, List<String> texts, String option) {
    TimeFormat format = TimeFormat.of(folder.name(), option, texts, any -> null);
    List<Timed> timed = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      double value = format.parse(texts.get(i));
      if (Double.isNaN(value)) {
        if (!option.isEmpty()) {
          throw new InputException(folder.files().get(i) + ": its name does not fit -timeFormat");
        }
        return List.of();
      }
      timed.add(new Timed(folder.files().get(i), format.time(value)));
    }
    timed.sort(Comparator.comparingDouble(file -> Objects.requireNonNull(file.time()).value()));
    return texts.stream().distinct().count() < texts.size() ? List.of() : timed;
  }

  /** The date in a name, written as a table would have it; or empty. */
  private static String date(String name) {
    Matcher date = YEAR_FIRST.matcher(name);
    if (date.find()) {
      String day = date.group(1) + "-" + date.group(2) + "-" + part(date, 3, "01");
      return date.group(4) == null
          ? day
          : day + " " + date.group(4) + ":" + part(date, 5, "00") + ":" + part(date, 6, "00");
    }
    date = YEAR_LAST.matcher(name);
    if (!date.find()) {
      return "";
    }
    return date.group(2) == null
        ? date.group(3) + "-" + date.group(1) + "-01"
        : date.group(1) + "/" + date.group(2) + "/" + date.group(3);
  }

  private static String part(Matcher date, int group, String otherwise) {
    return Objects.requireNonNullElse(date.group(group), otherwise);
  }
}
