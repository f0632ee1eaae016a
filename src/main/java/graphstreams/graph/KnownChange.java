package graphstreams.graph;

/**
 * A change that is known to be in a stream, against which alarms are scored.
 *
 * @param index the first graph, counted from 1, that the change may affect
 * @param label what happened, in a few words
 */
public record KnownChange(long index, String label) {}
