package moa.graphstreams.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells a terminal from a file or a pipe. */
final class Terminal {
  private Terminal() {}

  /** Linux says where standard error leads; elsewhere, a console is the best sign there is. */
  static boolean showsStandardError() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      Path target = Files.readSymbolicLink(Path.of("/proc/self/fd/2"));
      return target.startsWith("/dev/pts") || target.toString().startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return console() != null;
    }
  }

  /** UTF-8 whatever the locale, but a Windows console shows only its own code page. */
  static Charset charset() {
    Console console = System.getProperty("os.name").startsWith("Windows") ? console() : null;
    return console == null ? StandardCharsets.UTF_8 : console.charset();
  }

  /** The console, if standard input and output are both a terminal. */
  @SuppressWarnings("SystemConsoleNull") // It is null before Java 22, and again from 25.
  private static @Nullable Console console() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console)
          ? console
          : null;
    } catch (ReflectiveOperationException beforeJava22) {
      return console;
    }
  }
}
