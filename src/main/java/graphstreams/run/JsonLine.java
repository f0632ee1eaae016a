package graphstreams.run;

import com.google.gson.JsonObject;
import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.graph.Time;
import graphstreams.outlier.Incident;
import graphstreams.run.ScoringRecord.Outlier;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A finding as one line of JSON, for an alerting tool. Its {@code type} says what it is, and the
 * other fields have the names of its table's columns. A date is ISO 8601 text and any other time a
 * number. A missing time, and a number that is not finite, are null.
 */
@Internal
public final class JsonLine {
  private final JsonObject fields = new JsonObject();

  private JsonLine(String type) {
    fields.addProperty("type", type);
  }

  public static JsonLine of(Change change) {
    JsonLine line = new JsonLine("change");
    line.fields.addProperty("kind", change.kind().toString());
    line.fields.addProperty("alarm", change.isAlarm());
    line.fields.addProperty("index", change.index());
    line.time("time", change.time());
    line.number("score", change.score());
    line.fields.addProperty("description", change.description());
    line.fields.addProperty("start", change.start());
    return line;
  }

  /** A change with the time at which it began. */
  public static JsonLine of(Change change, Clock clock) {
    JsonLine line = of(change);
    line.time("start_time", clock.at(change.start()));
    return line;
  }

  public static JsonLine of(Outlier outlier) {
    JsonLine line = new JsonLine("outlier");
    line.fields.addProperty("index", outlier.index());
    line.time("time", outlier.time());
    line.number("score", outlier.score().score());
    line.number("threshold", outlier.score().threshold());
    line.fields.addProperty("description", outlier.score().description());
    line.fields.addProperty("name", outlier.name());
    return line;
  }

  /**
   * An incident, whose {@code first} and {@code last} are the indexes of its graphs.
   *
   * @param open whether more edges could still have joined it
   */
  public static JsonLine of(Incident incident, boolean open) {
    JsonLine line = new JsonLine("incident");
    line.fields.addProperty("kind", incident.kind().toString());
    line.time("start", incident.start());
    line.time("end", incident.end());
    line.fields.addProperty("edges", incident.edges());
    line.number("weight", incident.weight());
    line.fields.addProperty("description", incident.description());
    line.fields.addProperty("first", incident.firstGraph());
    line.fields.addProperty("last", incident.lastGraph());
    line.fields.addProperty("open", open);
    return line;
  }

  /** Something that whoever reads the findings should know, such as records that were skipped. */
  public static JsonLine note(String text) {
    JsonLine line = new JsonLine("note");
    line.fields.addProperty("description", text);
    return line;
  }

  /** Adds the name of the stream, where there are many. */
  public JsonLine key(String key) {
    fields.addProperty("key", key);
    return this;
  }

  /** The line, without a line feed. */
  @Override
  public String toString() {
    return fields.toString();
  }

  private void number(String name, double value) {
    fields.addProperty(name, Double.isFinite(value) ? value : null);
  }

  private void time(String name, @Nullable Time time) {
    if (time == null || time.calendar()) {
      fields.addProperty(name, time == null ? null : time.toString());
    } else {
      fields.addProperty(name, new BigDecimal(time.toString()));
    }
  }
}
