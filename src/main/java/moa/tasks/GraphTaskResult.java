package moa.tasks;

import graphstreams.InputException;
import graphstreams.Internal;
import java.io.PrintStream;
import java.io.Serializable;
import java.util.List;

/**
 * What a {@link GraphTask} returns. MOA shows the text and then the notes. Our command line sends
 * the notes to standard error, so that a table on standard output stays a table.
 *
 * @param text the result, or where it was written
 * @param notes what the user should know beside it, a sentence each
 */
@Internal
public record GraphTaskResult(String text, List<String> notes) implements Serializable {
  public GraphTaskResult {
    text = text.stripTrailing();
    notes = List.copyOf(notes);
  }

  /** Prints the text and the notes apart, and refuses to lose the text in silence. */
  public void print(PrintStream out, PrintStream err) {
    if (!text.isEmpty()) {
      out.println(text);
    }
    if (out.checkError()) {
      throw new InputException(
          "cannot write to standard output: it is closed, or its disk is full");
    }
    notes.forEach(note -> err.println("Note: " + note));
  }

  @Override
  public String toString() {
    return notes.isEmpty() ? text : text + "\n\nNote: " + String.join("\nNote: ", notes);
  }
}
