package graphstreamsflink;

import java.io.Serializable;
import java.util.List;
import moa.streams.EdgeFileStream;

/**
 * All that settles how a topic is read, so that the client and every task read it alike.
 *
 * @param topic its name
 * @param stream the options of {@code -s}
 * @param header the names of the columns of CSV rows, if the user gave them
 * @param keyColumn the column that names the stream, or empty
 * @param lag as the user wrote it
 * @param sample its first records, which show the columns and the form of the times
 */
record TopicFormat(
    String topic,
    EdgeFileStream stream,
    String header,
    String keyColumn,
    String lag,
    List<String> sample)
    implements Serializable {}
