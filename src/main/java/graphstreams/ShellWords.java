package graphstreams;

/** Writes values into commands that the user can paste. */
@Internal
public final class ShellWords {
  private static final String PLAIN = "[\\p{L}\\p{N}_%+=:,./@-]+";

  private ShellWords() {}

  /** One word for a POSIX shell. */
  public static String quoted(String value) {
    if (value.matches(PLAIN)) {
      return value;
    }
    return value.matches("[^\"$`\\\\!]*")
        ? '"' + value + '"'
        : "'" + value.replace("'", "'\\''") + "'";
  }

  /** One value inside a class's options, where MOA's rules hold and nothing is escaped. */
  public static String nested(String value) {
    if (value.matches("[^\\s()'\"]+")) {
      return value;
    }
    return !value.contains("'")
        ? "'" + value + "'"
        : !value.contains("\"") ? '"' + value + '"' : "(" + value + ")";
  }

  /** The words that start this program. */
  public static String program() {
    String launcher = System.getProperty("graphstreams.command");
    return launcher == null ? "java -jar moa-graphstreams-all.jar" : quoted(launcher);
  }
}
