package graphstreams.evaluate;

import graphstreams.InputException;
import graphstreams.Internal;
import graphstreams.drift.Detector;
import graphstreams.evaluate.Trial.Course;
import graphstreams.graph.Graph;
import graphstreams.graph.GraphSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Runs the same detectors over one stream after another, and gives their {@link Comparison}. */
@Internal
public final class Contest {
  /** Follows a contest, and may end it by throwing. */
  public interface Listener {
    /** Hears that a detector starts on a course, after this many trials. */
    void starting(String detector, Course course, int trialsDone);

    /** Is called before each graph, within the detector's time. */
    void stepping();
  }

  private final Map<String, Supplier<Detector>> contenders;
  private final Listener listener;
  private final List<Course> courses = new ArrayList<>();
  private final List<Trial> trials = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** A contest between these makers of unused detectors, by name and in the order of the result. */
  public Contest(Map<String, Supplier<Detector>> contenders, Listener listener) {
    this.contenders = new LinkedHashMap<>(contenders);
    this.listener = listener;
  }

  /** Lets each detector take its turn on the graphs of a course. */
  public void run(Course course, List<Graph> graphs) {
    courses.add(course);
    contenders.forEach((name, maker) -> run(name, maker.get(), course, GraphSource.of(graphs)));
  }

  private void run(String name, Detector detector, Course course, GraphSource source) {
    listener.starting(name, course, trials.size());
    GraphSource watched =
        () -> {
          listener.stepping();
          return source.next();
        };
    try {
      trials.add(course.run(name, detector, watched));
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
    if (courses.size() == 1) {
      notes.addAll(detector.notes());
    }
  }

  /** What the detectors said after the first course. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /**
   * Scores the trials so far, beside those of a blind timer.
   *
   * @param tolerance the longest delay that is still a hit; if negative, a quarter of the mean
   *     distance between the changes of the first course
   */
  public Comparison result(long tolerance) {
    Course first = courses.get(0);
    long delay = tolerance >= 0 ? tolerance : first.graphs() / (4 * (first.changes().size() + 1L));
    List<Trial> all = new ArrayList<>(trials);
    courses.forEach(course -> all.add(course.timer(delay + 1)));
    return new Comparison(delay, all);
  }
}
