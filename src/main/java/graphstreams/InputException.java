package graphstreams;

/**
 * A fault that the user can mend: bad input, a bad option, an output that cannot be written, or a
 * search past its budget. The message is one line that names the cause and, where there is one, the
 * option that settles it. The command line prints it and exits with 2.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
