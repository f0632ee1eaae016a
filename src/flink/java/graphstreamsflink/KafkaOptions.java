package graphstreamsflink;

import com.github.javacliparser.FileOption;
import com.github.javacliparser.FlagOption;
import com.github.javacliparser.IntOption;
import com.github.javacliparser.Option;
import com.github.javacliparser.StringOption;
import graphstreams.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import moa.graphstreams.TextOption;

/** The options with which a learning job reads or writes a topic. */
final class KafkaOptions {
  final StringOption brokers =
      TextOption.of("brokers", 'B', "Kafka's brokers, as HOST:PORT, separated by commas.", "");

  final FileOption properties =
      new FileOption(
          "kafka",
          'Q',
          "A properties file with further settings of Kafka's clients, such as those of a login.",
          null,
          null,
          false);

  final StringOption topic =
      TextOption.of(
          "topic",
          'T',
          "Read edges from this topic, as CSV rows or JSON objects, not from -f.",
          "");

  final StringOption header =
      TextOption.of("header", 'H', "The names of the columns of a topic's CSV rows.", "");

  final StringOption keyColumn =
      TextOption.of(
          "keyColumn",
          'K',
          "The column whose every value is a stream of its own. If empty, the topic is one stream.",
          "");

  final StringOption lag =
      TextOption.of(
          "lag",
          'L',
          "How far a topic's edges may be out of order, as a length like that of -w.",
          "");

  final IntOption idle =
      new IntOption(
          "idle",
          'I',
          "The seconds after which a silent partition is no longer waited for.",
          60,
          1,
          Integer.MAX_VALUE);

  final FlagOption toEnd =
      new FlagOption("toEnd", 'E', "Read what the topic holds at the start, and then end.");

  final StringOption outputTopic =
      TextOption.of(
          "outputTopic", 'U', "Write the findings to this topic as JSON, in place of tables.", "");

  List<Option> all() {
    return List.of(brokers, properties, topic, header, keyColumn, lag, idle, toEnd, outputTopic);
  }

  boolean readsTopic() {
    return !topic.getValue().isEmpty();
  }

  boolean writesTopic() {
    return !outputTopic.getValue().isEmpty();
  }

  /** What a run that goes on must keep to. */
  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    for (Option option : List.of(topic, header, keyColumn, toEnd, outputTopic)) {
      settings.put("-" + option.getName(), option.getStateString());
    }
    return settings;
  }

  /** Refuses options that do not go together. */
  void check() {
    if (!readsTopic()) {
      refuse(List.of(header, keyColumn, lag, idle, toEnd), "-topic");
      if (!writesTopic()) {
        refuse(List.of(brokers, properties), "-topic or -outputTopic");
      }
    } else if (topic.getValue().equals(outputTopic.getValue())) {
      throw new InputException("-outputTopic must be another topic than -topic");
    } else if (!writesTopic() && !toEnd.isSet()) {
      throw new InputException(
          "a topic has no end: give -outputTopic for the findings, or -toEnd for tables of what it"
              + " holds now");
    }
  }

  static boolean isGiven(Option option) {
    return option instanceof FlagOption flag
        ? flag.isSet()
        : !Objects.toString(option.getValueAsCLIString(), "")
            .equals(Objects.toString(option.getDefaultCLIString(), ""));
  }

  private static void refuse(List<Option> options, String lacking) {
    for (Option option : options) {
      if (isGiven(option)) {
        throw new InputException("-" + option.getName() + " goes with " + lacking);
      }
    }
  }
}
