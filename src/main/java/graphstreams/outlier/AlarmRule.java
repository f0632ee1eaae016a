package graphstreams.outlier;

import graphstreams.state.Stateful;

/** Decides from the scores so far which score makes an outlier. */
interface AlarmRule extends Stateful {
  /** The score that the next graph must exceed; infinite if none can. */
  double threshold();

  void add(double score);
}
