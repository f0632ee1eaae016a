package graphstreamsflink;

import com.github.javacliparser.Option;
import java.util.List;
import moa.tasks.GraphTask;
import moa.tasks.GraphTaskResult;

/** The Flink form of a task, which takes its name and the meaning of its options from that task. */
interface FlinkJob {
  /** Holds the options; it is never run. */
  GraphTask task();

  /** The task's options that apply on Flink, and the job's own. */
  List<Option> options();

  /** What the help says of an option. */
  default String purposeOf(Option option) {
    return option.equals(task().fileOption)
        ? "Files and folders of files, separated by commas."
        : option.getPurpose();
  }

  GraphTaskResult run(Cluster cluster);
}
