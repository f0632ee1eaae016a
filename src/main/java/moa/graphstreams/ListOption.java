package moa.graphstreams;

import com.github.javacliparser.Option;
import graphstreams.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list option whose items may hold commas. MOA's own splits at every comma; this one splits at
 * those outside parentheses, and drops a pair of parentheses around a whole item. It has the name
 * of MOA's class because the GUI finds an option's editor by that name.
 */
@SuppressWarnings("SameNameButDifferent")
@Internal
public final class ListOption extends com.github.javacliparser.ListOption {
  private static final long serialVersionUID = 1L;

  /**
   * A list whose items are read by copies of one option, which also gives the list its name, letter
   * and purpose.
   */
  public ListOption(Option item, String defaultItems) {
    super(item.getName(), item.getCLIChar(), item.getPurpose(), item, new Option[0], ',');
    setValueViaCLIString(defaultItems);
    defaultList = getList();
  }

  /** The items as text. */
  public List<String> values() {
    return Stream.of(currentList).map(Option::getValueAsCLIString).toList();
  }

  /** Sets the items from their texts. */
  public void setValues(List<String> items) {
    setValueViaCLIString(
        items.stream().map(item -> "(" + item + ")").collect(Collectors.joining(",")));
  }

  @Override
  public String getValueAsCLIString() {
    return join(currentList);
  }

  @Override
  public String getDefaultCLIString() {
    return join(defaultList);
  }

  @Override
  public void setValueViaCLIString(@Nullable String given) {
    // MOA's dialogs give null for an empty field.
    String text = Objects.requireNonNullElse(given, "");
    List<Option> items = new ArrayList<>();
    for (int from = 0; !text.isBlank() && from <= text.length(); ) {
      int to = outsideParentheses(text, from, ',');
      String item = text.substring(from, to).strip();
      if (item.startsWith("(") && outsideParentheses(item, 1, ')') == item.length() - 1) {
        item = item.substring(1, item.length() - 1).strip();
      }
      if (item.isEmpty()) {
        throw new IllegalArgumentException("-" + getName() + " has an empty item: " + text);
      }
      Option option = expectedType.copy();
      option.setValueViaCLIString(item);
      items.add(option);
      from = to + 1;
    }
    currentList = items.toArray(Option[]::new);
  }

  /** The first place of a character that no later parenthesis encloses, or the text's length. */
  private static int outsideParentheses(String text, int from, char wanted) {
    int depth = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == wanted && depth == 0) {
        return i;
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return text.length();
  }

  /** MOA encloses a value only if it has a space, so an enclosed item brings one. */
  private static String join(Option[] items) {
    return Stream.of(items)
        .map(Option::getValueAsCLIString)
        .map(item -> item.contains(",") || item.startsWith("(") ? "(" + item + " )" : item)
        .collect(Collectors.joining(","));
  }
}
