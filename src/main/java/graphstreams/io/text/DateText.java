package graphstreams.io.text;

import graphstreams.Internal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one date in any usual spelling: three fields with the year first or last and the month as a
 * number or an English name, then perhaps a clock time and a zone. No zone means UTC. Mail, Twitter
 * and C add a weekday, and the last two put the year after the clock time. A month, a quarter or an
 * ISO week is read as its first day.
 */
@Internal
public final class DateText {
  public static final int DAY = 86_400;

  /** Two-digit years stand for the hundred years from this one on, as in POSIX. */
  static final int FIRST_SHORT_YEAR = 1969;

  /** The zones that mail may name, each an hour behind the one before, from four behind UTC. */
  private static final List<List<String>> MAIL_ZONES =
      List.of(
          List.of("EDT"),
          List.of("EST", "CDT"),
          List.of("CST", "MDT"),
          List.of("MST", "PDT"),
          List.of("PST"));

  private static final int SHORTEST_UNUSUAL = 6;

  private final String text;
  private int at;
  private int digits;
  private boolean named;

  private DateText(String text) {
    this.text = text;
  }

  /** Seconds since 1970, or NaN. The order matters only for numbers before the year. */
  public static double parse(String text, boolean dayFirst) {
    double seconds = new DateText(text).dateAndClock(dayFirst);
    if (!Double.isNaN(seconds) || text.length() < SHORTEST_UNUSUAL) {
      return seconds;
    }
    return new DateText(Spellings.usual(text)).dateAndClock(dayFirst);
  }

  /** The seconds since midnight of a clock time alone, or NaN. */
  public static double parseClock(String text) {
    // A spreadsheet shows minutes and seconds as 20:01.5, which must not pass for hours.
    boolean minutes = text.indexOf(':') == text.lastIndexOf(':') && text.contains(".");
    return minutes ? Double.NaN : new DateText("1970-01-01 " + text).dateAndClock(true);
  }

  private double dateAndClock(boolean dayFirst) {
    double seconds = date(dayFirst) * DAY;
    if (at < text.length() && !Double.isNaN(seconds)) {
      seconds += clock();
      seconds -= zone();
    }
    return at == text.length() ? seconds : Double.NaN;
  }

  public static boolean looksLikeDate(String text) {
    return !Double.isNaN(parse(text, true)) || !Double.isNaN(parse(text, false));
  }

  /** Whether this date's day and month are two numbers before the year. */
  public static boolean needsOrder(String text) {
    boolean plain = text.isEmpty() || Numbers.isDigit(text.charAt(0));
    DateText scanner = new DateText(plain ? text : Spellings.usual(text));
    if (scanner.number() < 0 || scanner.digits > 2) {
      return false;
    }
    scanner.skip("-/. ");
    return scanner.number() >= 0 && scanner.digits <= 2;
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
    for (int i = 0; i < MAIL_ZONES.size(); i++) {
      if (MAIL_ZONES.get(i).contains(text.substring(at))) {
        at = text.length();
        return -3600.0 * (4 + i);
      }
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

  /** Rewrites the rarer spellings. Compiled on first use, which most files never come to. */
  private static final class Spellings {
    static final int LONGEST = 80;
    static final Pattern BRACKETS = Pattern.compile("^\\[(.*)]$");
    static final Pattern WEEKDAY =
        Pattern.compile("(?i)^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?,? +");
    static final Pattern ZONE_NAME =
        Pattern.compile("(?<=[-+]\\d\\d:?\\d\\d|Z|GMT)( ?\\([^()]*\\)|\\[[\\w/+-]*]| [A-Z]{3,4})$");
    static final Pattern YEAR_LAST =
        Pattern.compile("^(\\p{L}{3} +\\d\\d?) (\\d\\d?:.*?) (\\d{4})( [-+]\\d{4})?$");
    static final Pattern PACKED =
        Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)[T ](\\d\\d):?(\\d\\d):?(\\d\\d)?");

    static final Pattern MONTH_LAST =
        Pattern.compile("((?:19|20)\\d\\d)(?:[-/ ](\\p{L}{3,9})|-?M(\\d\\d?))");
    static final Pattern MONTH_FIRST =
        Pattern.compile("(?:(\\p{L}{3,9})[-/ ]|(\\d\\d?)[-/])((?:19|20)\\d\\d)");
    static final Pattern QUARTER =
        Pattern.compile("(?i)(\\d{4})[-/ ]?Q([1-4])|Q([1-4])[-/ ](\\d{4})");
    static final Pattern WEEK = Pattern.compile("(\\d{4})-?W(\\d\\d)");

    /** The first day of a month, a quarter or an ISO week; any other text as it is. */
    static String firstDay(String text) {
      Matcher found = MONTH_LAST.matcher(text);
      if (found.matches()) {
        return found.replaceFirst("$1-$2$3-1");
      }
      if (found.usePattern(MONTH_FIRST).matches()) {
        return found.replaceFirst("$3-$1$2-1");
      }
      if (found.usePattern(QUARTER).matches()) {
        int quarter = Integer.parseInt(found.replaceFirst("$2$3"));
        return found.replaceFirst("$1$4-" + (3 * quarter - 2) + "-1");
      }
      try {
        return found.usePattern(WEEK).matches()
            ? LocalDate.parse(found.replaceFirst("$1-W$2-1"), DateTimeFormatter.ISO_WEEK_DATE)
                .toString()
            : text;
      } catch (DateTimeException noSuchWeek) {
        return text;
      }
    }

    static String usual(String text) {
      if (text.length() > LONGEST || text.chars().filter(Numbers::isDigit).count() < 4) {
        return text;
      }
      String usual = BRACKETS.matcher(firstDay(text)).replaceFirst("$1");
      usual = WEEKDAY.matcher(usual).replaceFirst("");
      usual = ZONE_NAME.matcher(usual).replaceFirst("");
      usual = YEAR_LAST.matcher(usual).replaceFirst("$1 $3 $2$4");
      return PACKED
          .matcher(usual)
          .replaceFirst(found -> "$1-$2-$3 $4:$5" + (found.group(6) == null ? "" : ":$6"));
    }
  }
}
