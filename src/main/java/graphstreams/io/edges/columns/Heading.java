package graphstreams.io.edges.columns;

import graphstreams.io.text.TableLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a column, as words: {@code SrcAddr}, {@code src_addr} and {@code srcaddr} are alike.
 *
 * @param key the whole name without case and punctuation
 */
record Heading(String key, List<String> words) {
  private static final int LONGEST_NAME = 60;
  private static final Pattern ENDING =
      Pattern.compile("(?!candidate|.*update|.*validate)(.{3,})(timestamp|time|date|id)");
  private static final Pattern IP = Pattern.compile("(?i)ipv[46]");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)"
              + "|(?<=\\d)(?=\\p{L})|[^\\p{L}\\d]+");

  static Heading of(String name) {
    List<String> words = new ArrayList<>();
    if (name.length() <= LONGEST_NAME) {
      String key = TableLayout.key(name);
      String text = Vocabulary.SHORT.getOrDefault(key, IP.matcher(name).replaceAll(" ip "));
      for (String part : BETWEEN_WORDS.split(text, -1)) {
        String word = part.toLowerCase(Locale.ROOT);
        List<String> known = knownWords(word);
        words.addAll(known.isEmpty() ? byEnding(word) : known);
      }
    }
    return new Heading(TableLayout.key(name), words);
  }

  /** The known words that were run together into this one; none if any part is unknown. */
  private static List<String> knownWords(String word) {
    if (Vocabulary.ALL.contains(word)) {
      return List.of(word);
    }
    for (int cut = word.length() - 2; cut >= 2; cut--) {
      if (Vocabulary.ALL.contains(word.substring(0, cut))) {
        List<String> words = new ArrayList<>(knownWords(word.substring(cut)));
        if (!words.isEmpty()) {
          words.add(0, word.substring(0, cut));
          return words;
        }
      }
    }
    return List.of();
  }

  /** An unknown word, which may end in a known one, as {@code sqldate} does. */
  private static List<String> byEnding(String word) {
    Matcher parts = ENDING.matcher(word);
    if (parts.matches()) {
      return List.of(parts.group(1), parts.group(2));
    }
    return word.isEmpty() ? List.of() : List.of(word);
  }

  boolean has(Set<String> any) {
    return words.stream().anyMatch(any::contains);
  }

  /** The words but these. */
  List<String> without(Set<String> some) {
    return words.stream().filter(word -> !some.contains(word)).toList();
  }

  /** -1 for a source, 1 for a target, or 0, by the first word that tells. */
  int side() {
    for (String word : words) {
      if (Vocabulary.SOURCE.contains(word) || Vocabulary.TARGET.contains(word)) {
        return Vocabulary.SOURCE.contains(word) ? -1 : 1;
      }
    }
    return 0;
  }

  /** The same, where a usual whole name such as {@code item} tells too. */
  int leaning() {
    return side() != 0
        ? side()
        : Vocabulary.SOURCE_NAMES.contains(key)
            ? -1
            : Vocabulary.TARGET_NAMES.contains(key) ? 1 : 0;
  }

  /** Whether a word says that the values identify something. */
  boolean namesVertices() {
    return side() != 0
        || has(Vocabulary.IDENTITY)
        || has(Vocabulary.ACTOR)
        || has(Vocabulary.THING);
  }

  boolean isTime() {
    return has(Vocabulary.TIME) && !has(Vocabulary.MEASURE);
  }

  /** Whether this is a row number, or something said about an edge. */
  boolean isAttribute() {
    boolean zeekPort = words.size() > 1 && words.get(words.size() - 1).equals("p");
    return zeekPort || Vocabulary.INDEX_NAMES.contains(key) || has(Vocabulary.MEASURE);
  }
}
