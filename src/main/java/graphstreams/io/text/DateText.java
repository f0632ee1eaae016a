package graphstreams.io.text;

import graphstreams.Internal;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Locale;

/**
 * Reads one date in any usual spelling: three fields with the year first or last and the month as a
 * number or an English name, then perhaps a clock time and a zone. No zone means UTC.
 */
@Internal
public final class DateText {
  public static final int DAY = 86_400;

  /** Two-digit years stand for the hundred years from this one on, as in POSIX. */
  static final int FIRST_SHORT_YEAR = 1969;

  private final String text;
  private int at;
  private int digits;
  private boolean named;

  private DateText(String text) {
    this.text = text;
  }

  /** Seconds since 1970, or NaN. The order matters only for numbers before the year. */
  public static double parse(String text, boolean dayFirst) {
    DateText scanner = new DateText(text);
    double seconds = scanner.date(dayFirst) * DAY;
    if (scanner.at < text.length() && !Double.isNaN(seconds)) {
      seconds += scanner.clock();
      seconds -= scanner.zone();
    }
    return scanner.at == text.length() ? seconds : Double.NaN;
  }

  public static boolean looksLikeDate(String text) {
    return !Double.isNaN(parse(text, true)) || !Double.isNaN(parse(text, false));
  }

  /** Whether this date's day and month are two numbers before the year. */
  public static boolean needsOrder(String text) {
    DateText scanner = new DateText(text);
    if (scanner.number() < 0 || scanner.digits > 2) {
      return false;
    }
    scanner.skip("-/. ");
    return scanner.number() >= 0;
  }

  /** Days since 1970, or NaN if there is no such day. */
  static double epochDay(int year, int month, int day) {
    boolean exists =
        month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
    return exists ? (double) LocalDate.of(year, month, day).toEpochDay() : Double.NaN;
  }

  private double date(boolean dayFirst) {
    int first = field();
    boolean yearFirst = digits == 4;
    boolean monthFirst = named;
    if (first < 0 || digits == 3 || !skip("-/. ")) {
      return Double.NaN;
    }
    boolean dashed = text.charAt(at - 1) == '-';
    int second = field();
    boolean monthSecond = named;
    if (yearFirst && dashed && digits == 2 && at == text.length()) {
      return epochDay(first, second, 1);
    }
    int third = skip("-/., ") ? number() : -1;
    if (yearFirst) {
      return epochDay(first, second, third);
    }
    if ((digits != 2 && digits != 4) || third < 0 || (monthFirst && monthSecond)) {
      return Double.NaN;
    }
    int year =
        digits == 4 ? third : FIRST_SHORT_YEAR + Math.floorMod(third - FIRST_SHORT_YEAR, 100);
    return monthSecond || (dayFirst && !monthFirst)
        ? epochDay(year, second, first)
        : epochDay(year, first, second);
  }

  private double clock() {
    int hour = skip("T -_,:") ? number() : -1;
    int minute = take(':') ? number() : -1;
    double second = take(':') ? number() : 0;
    if (take('.') || take(',')) {
      int start = at;
      while (at < text.length() && Numbers.isDigit(text.charAt(at))) {
        at++;
      }
      second += Double.parseDouble("0." + text.substring(start, at));
    }
    skip(" \u00a0\u202f");
    boolean afternoon = word("PM");
    if (afternoon || word("AM")) {
      hour = hour < 0 || hour > 12 ? -1 : hour % 12 + (afternoon ? 12 : 0);
    }
    double seconds = 3600.0 * hour + 60.0 * minute + second;
    boolean valid = hour >= 0 && minute >= 0 && minute < 60 && second >= 0 && second < 61;
    return valid && seconds < DAY + 1 ? seconds : Double.NaN;
  }

  private double zone() {
    skip(" ");
    if (word("Z") || at == text.length() || ((word("UTC") || word("GMT")) && at == text.length())) {
      return 0;
    }
    int sign = take('+') ? 1 : take('-') ? -1 : 0;
    int hours = number();
    int minutes = digits == 4 ? hours % 100 : 0;
    if (digits == 4) {
      hours /= 100;
    } else if (take(':')) {
      minutes = number();
    }
    boolean valid = sign != 0 && hours >= 0 && hours <= 18 && minutes >= 0 && minutes < 60;
    return valid ? sign * (3600.0 * hours + 60.0 * minutes) : Double.NaN;
  }

  /** A number, or a month's name as its number. */
  private int field() {
    int start = at;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    named = at > start;
    if (!named) {
      return number();
    }
    digits = 0;
    String name = text.substring(start, at).toUpperCase(Locale.ROOT);
    for (Month month : Month.values()) {
      if (name.length() >= 3 && month.name().startsWith(name)) {
        return month.getValue();
      }
    }
    return -1;
  }

  private int number() {
    int value = 0;
    for (digits = 0; at < text.length() && Numbers.isDigit(text.charAt(at)); digits++) {
      value = 10 * value + text.charAt(at++) - '0';
    }
    return digits == 0 || digits > 4 ? -1 : value;
  }

  private boolean skip(String characters) {
    int start = at;
    while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at > start;
  }

  private boolean take(char c) {
    boolean there = at < text.length() && text.charAt(at) == c;
    at += there ? 1 : 0;
    return there;
  }

  private boolean word(String word) {
    boolean there = at < text.length() && text.regionMatches(true, at, word, 0, word.length());
    at += there ? word.length() : 0;
    return there;
  }
}
