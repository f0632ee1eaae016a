package graphstreams.state;

/**
 * Something that can stop and go on later. Its settings are not part of its state: the state is
 * restored into a new object made with the same settings, which then behaves as the saved one would
 * have.
 *
 * <p>What a release wrote, every later release must read. To change what is written, raise {@link
 * StateWriter#VERSION} and branch on {@link StateReader#version} in {@link #restore}.
 */
public interface Stateful {
  /** Writes everything learnt so far, and changes nothing. */
  void save(StateWriter out);

  /** Reads what {@link #save} wrote, into an object that has not been used yet. */
  void restore(StateReader in);
}
