package graphstreams.outlier;

import graphstreams.state.Stateful;

/** Decides from the scores so far which score makes an outlier. */
interface AlarmRule extends Stateful {
  /** The score that the next graph must exceed; infinite if none can. */
  double threshold();

  void add(double score);

  /** Why there may be no threshold after the warm-up, and what to do about it. */
  String advice();
}
