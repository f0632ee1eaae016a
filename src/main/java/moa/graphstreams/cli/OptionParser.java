package moa.graphstreams.cli;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.FloatOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.MultiChoiceOption;
import com.github.javacliparser.Option;
import graphstreams.InputException;
import graphstreams.ShellWords;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import moa.graphstreams.OptionTree;
import moa.options.ClassOption;
import moa.options.OptionHandler;

/**
 * Sets the options of a MOA object from words, in MOA's syntax. The words are never joined and
 * split again, so one word is one value whatever it holds, and a fault names its real cause.
 */
final class OptionParser {
  /** A bound past this is only that of the type, and not worth telling. */
  private static final double NO_LIMIT = 2e9;

  private static final Pattern ITEM_FAULT = Pattern.compile("Problem with options to '(.*)'");

  private final Object target;
  private final String owner;
  private final List<Option> options;

  /** For an object's own options and these further ones. */
  OptionParser(Object target, List<Option> extra) {
    this.target = target;
    owner = target.getClass().getSimpleName();
    options = new ArrayList<>();
    if (target instanceof OptionHandler handler) {
      options.addAll(List.of(handler.getOptions().getOptionArray()));
    }
    options.addAll(extra);
  }

  /** Sets the options that the words name, and returns them. */
  List<Option> apply(List<String> words) {
    List<Option> given = new ArrayList<>();
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.removeFirst();
      refuseWidth(word, rest);
      for (Option option : named(word)) {
        if (given.contains(option) && !(option instanceof FlagOption)) {
          throw new InputException(owner + " has -" + option.getName() + " twice: give it once");
        }
        given.add(option);
        if (option instanceof FlagOption flag) {
          flag.set();
        } else if (rest.isEmpty()) {
          throw new InputException(word + " of " + owner + " needs a value");
        } else {
          set(
              option,
              word,
              option instanceof FileOption ? List.of(rest.removeFirst()) : group(rest));
        }
      }
    }
    return given;
  }

  /** A width of time is the stream's, although a miner has a {@code -w} too. */
  private void refuseWidth(String word, Deque<String> rest) {
    String value = Objects.requireNonNullElse(rest.peekFirst(), "");
    boolean isTime = value.matches("(?i)auto|[\\d.]+ ?[a-z]+");
    boolean taken = options.stream().anyMatch(option -> option.getName().equals("width"));
    if (word.matches("-w|--?width") && isTime && !taken) {
      List<String> words = List.copyOf(rest);
      String file =
          words.contains("-f") && words.indexOf("-f") + 1 < words.size()
              ? words.get(words.indexOf("-f") + 1)
              : givenFile();
      throw new InputException(
          word
              + " "
              + value
              + " belongs to the stream, not to "
              + owner
              + ": write -s "
              + ShellWords.quoted("EdgeFileStream -f " + ShellWords.nested(file) + " -w " + value)
              + (owner.equals("MonitorGraphStream") ? " -l NetworkPulse" : "")
              + " in place of any -f or -s");
    }
  }

  private String givenFile() {
    return target instanceof OptionHandler handler
        ? OptionTree.inputNames(handler).stream().findFirst().orElse("FILE")
        : "FILE";
  }

  /** The option with this letter or name, or the flags with these letters. */
  private List<Option> named(String word) {
    if (!word.startsWith("-") || word.length() == 1) {
      throw new InputException(
          owner
              + " expects an option, not '"
              + word
              + "'; an input follows -f, and a class with options goes in quotes: -l \"NAME -x 1\"");
    }
    String name = word.substring(word.startsWith("--") && word.length() > 2 ? 2 : 1);
    for (Option option : options) {
      if (isNamed(option, name)) {
        return List.of(option);
      }
    }
    List<Option> flags =
        options.stream()
            .filter(
                option -> option instanceof FlagOption && name.indexOf(option.getCLIChar()) >= 0)
            .toList();
    if (flags.size() != name.length()) {
      throw new InputException(
          owner + " has no option " + word + nestedPlace(name) + "; see: help " + owner);
    }
    return flags;
  }

  private static boolean isNamed(Option option, String name) {
    return name.equals(name.length() == 1 ? String.valueOf(option.getCLIChar()) : option.getName());
  }

  /** Where an option belongs that a stream or learner has, a chosen one before a default. */
  private String nestedPlace(String name) {
    String place = "";
    for (Option option : options) {
      if (option instanceof ClassOption nested
          && nested.getPreMaterializedObject() instanceof OptionHandler inner
          && Stream.of(inner.getOptions().getOptionArray()).anyMatch(own -> isNamed(own, name))
          && (place.isEmpty()
              || !option.getValueAsCLIString().equals(option.getDefaultCLIString()))) {
        place =
            "; that of %s goes inside the quotes of -%c"
                .formatted(inner.getClass().getSimpleName(), option.getCLIChar());
      }
    }
    return place;
  }

  /** Takes one word, or the words that a shell made of a value in brackets, without those. */
  private static List<String> group(Deque<String> rest) {
    List<String> words = new ArrayList<>(List.of(rest.removeFirst()));
    while (Words.isOpen(String.join(" ", words))) {
      if (rest.isEmpty()) {
        throw new InputException("the ( is never closed in: " + String.join(" ", words));
      }
      words.add(rest.removeFirst());
    }
    int last = words.size() - 1;
    String whole = String.join(" ", words);
    if (!Words.unwrapped(whole).equals(whole)) {
      words.set(0, words.get(0).substring(1));
      words.set(last, words.get(last).substring(0, words.get(last).length() - 1));
      if (last > 0 && words.get(last).isEmpty()) {
        words.remove(last);
      }
    }
    return words;
  }

  private void set(Option option, String spelling, List<String> words) {
    String value = String.join(" ", words);
    if (option.getClass() == ClassOption.class && isObject((ClassOption) option, value.strip())) {
      ClassOption nested = (ClassOption) option;
      List<String> all = new ArrayList<>(Words.split(words.get(0)));
      all.addAll(words.subList(1, words.size()));
      if (all.isEmpty()) {
        throw new InputException(spelling + " of " + owner + " needs a value");
      }
      Object object = Classes.create(all.get(0), nested.getRequiredType());
      new OptionParser(object, List.of()).apply(all.subList(1, all.size()));
      nested.setCurrentObject(object);
      return;
    }
    try {
      option.setValueViaCLIString(value);
      if (option instanceof FloatOption number && Double.isNaN(number.getValue())) {
        throw new NumberFormatException(value);
      }
    } catch (RuntimeException e) {
      String allowed = allowedValues(option);
      throw new InputException(
          spelling
              + " of "
              + owner
              + (allowed.isEmpty()
                  ? ": " + reason(e)
                  : " must be " + allowed + ", not '" + value + "'"),
          e);
    }
  }

  /** The cause of a fault in a value that MOA has parsed, such as a list of classes. */
  private static String reason(RuntimeException fault) {
    String cause = Faults.rootCause(fault);
    if (cause.startsWith(Classes.NOT_FOUND)) {
      return Classes.advice(
          cause.substring(Classes.NOT_FOUND.length()), OptionHandler.class, false);
    }
    String where = "";
    for (Throwable wrapper : Faults.causes(fault)) {
      Matcher item = ITEM_FAULT.matcher(String.valueOf(wrapper.getMessage()));
      where = item.lookingAt() ? "in " + item.group(1) + ": " : where;
    }
    return where + cause;
  }

  private static boolean isObject(ClassOption option, String value) {
    boolean none =
        option.getNullString() != null && (value.isEmpty() || value.equals(option.getNullString()));
    return !none
        && !value.startsWith(ClassOption.FILE_PREFIX_STRING)
        && !value.startsWith(ClassOption.INMEM_PREFIX_STRING);
  }

  /** What a number or a choice may be, in words; empty for any other option. */
  static String allowedValues(Option option) {
    if (option instanceof IntOption number) {
      return "a whole number" + range(number.getMinValue(), number.getMaxValue());
    } else if (option instanceof FloatOption number) {
      return "a number" + range(number.getMinValue(), number.getMaxValue());
    } else if (option instanceof MultiChoiceOption choice) {
      return "one of " + String.join(", ", choice.getOptionLabels());
    }
    return "";
  }

  private static String range(double least, double most) {
    return (least > -NO_LIMIT ? " from " + plain(least) : "")
        + (most < NO_LIMIT ? " up to " + plain(most) : "");
  }

  private static String plain(double number) {
    BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
    return exact.scale() < 0 ? exact.toPlainString() : exact.toString();
  }
}
