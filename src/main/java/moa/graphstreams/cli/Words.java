package moa.graphstreams.cli;

import graphstreams.InputException;
import java.util.ArrayList;
import java.util.List;

/** Splits a MOA command string, in which brackets or quotes hold one value together. */
final class Words {
  private Words() {}

  /** The words of a text, each without the brackets or quotes around it. */
  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      char first = text.charAt(at);
      int end = at;
      if (first == '(' || isQuote(first)) {
        end = first == '(' ? closing(text, at) : text.indexOf(first, at + 1);
        if (end < 0) {
          throw new InputException("the " + first + " is never closed in: " + text.substring(at));
        }
        words.add(text.substring(at + 1, end));
      } else if (!Character.isWhitespace(first)) {
        while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
          end++;
        }
        words.add(text.substring(at, end));
      }
      at = end + 1;
    }
    return words;
  }

  /** Whether the text opens a bracket at its start and leaves it open. */
  static boolean isOpen(String text) {
    return text.startsWith("(") && closing(text, 0) < 0;
  }

  /** The text without a pair of brackets around the whole of it. */
  static String unwrapped(String text) {
    return text.startsWith("(") && closing(text, 0) == text.length() - 1
        ? text.substring(1, text.length() - 1)
        : text;
  }

  /** Where the bracket at this place closes, or -1. Brackets in a quoted word do not count. */
  private static int closing(String text, int opening) {
    int depth = 0;
    int at = opening;
    while (at < text.length()) {
      char next = text.charAt(at);
      if (isQuote(next) && Character.isWhitespace(text.charAt(at - 1))) {
        at = Math.max(at, text.indexOf(next, at + 1));
      } else if (next == '(') {
        depth++;
      } else if (next == ')' && --depth == 0) {
        return at;
      }
      at++;
    }
    return -1;
  }

  private static boolean isQuote(char character) {
    return character == '"' || character == '\'';
  }
}
