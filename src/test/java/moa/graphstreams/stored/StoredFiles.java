package moa.graphstreams.stored;

import com.yahoo.labs.samoa.instances.Instance;
import graphstreams.InputException;
import graphstreams.state.StateWriter;
import graphstreams.testing.OurClasses;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import moa.classifiers.Classifier;
import moa.classifiers.core.driftdetection.ChangeDetector;
import moa.classifiers.core.driftdetection.GraphChangeDetector;
import moa.core.InstanceExample;
import moa.core.SerializeUtils;
import moa.evaluation.FairDriftEvaluator;
import moa.graphstreams.GraphInstance;
import moa.graphstreams.StateHolder;
import moa.options.ClassOption;
import moa.tasks.GraphTask;
import moa.tasks.GraphTaskResult;
import moa.tasks.ResumableTask;

/**
 * Makes the files that later releases must still open: for each learner with its default options, a
 * saved model and, where a task runs it, a checkpoint. A file is named {@code LEARNER.KIND.vFORMAT}
 * after the first kind of {@link FixedStream} that the learner takes. One that exists is a promise,
 * and is left alone.
 */
public final class StoredFiles {
  static final Path FOLDER = Path.of("src/test/resources/stored");
  static final String MODEL = ".moamodel";
  static final String CHECKPOINT = ".checkpoint";

  private StoredFiles() {}

  /** Adds the missing files to the test resources. */
  public static void main(String[] arguments) throws Exception {
    for (Class<? extends StateHolder> type : OurClasses.of(StateHolder.class)) {
      make(type, FOLDER);
    }
  }

  static void make(Class<? extends StateHolder> type, Path folder) throws Exception {
    Files.createDirectories(folder);
    boolean takesBursts = create(type).getOptions().getOption("quantum") != null;
    // The detectors of bursts would take snapshots too, and learn little from them.
    for (String kind : takesBursts ? new String[] {"edges"} : FixedStream.KINDS) {
      StateHolder learner = create(type);
      try {
        train(learner, kind, 0, stop(kind));
      } catch (InputException unsuited) {
        continue;
      }
      String name = type.getSimpleName() + "." + kind + ".v" + StateWriter.VERSION;
      if (!Files.exists(folder.resolve(name + MODEL))) {
        SerializeUtils.writeToFile(folder.resolve(name + MODEL).toFile(), (Serializable) learner);
      }
      if (!taskOf(type).isEmpty() && !Files.exists(folder.resolve(name + CHECKPOINT))) {
        run(type, kind, stop(kind), folder.resolve(name + CHECKPOINT).toString());
      }
      return;
    }
    throw new IllegalStateException(type.getSimpleName() + " takes no kind of FixedStream");
  }

  /** After the first change, before the second, and inside any round batch. */
  static int stop(String kind) {
    return FixedStream.length(kind) * 2 / 3;
  }

  static StateHolder create(Class<? extends StateHolder> type) throws Exception {
    StateHolder learner = type.getConstructor().newInstance();
    learner.prepareForUse();
    return learner;
  }

  /** Feeds a learner the graphs from one place up to another, as MOA would. */
  static void train(StateHolder learner, String kind, int from, int to) {
    FixedStream stream = new FixedStream();
    stream.kindOption.setChosenLabel(kind);
    for (int i = 0; i < to; i++) {
      InstanceExample example = stream.nextInstance();
      Instance instance = example.getData();
      if (i < from) {
        continue;
      }
      if (learner instanceof GraphChangeDetector detector) {
        detector.input(GraphInstance.graphOf(instance));
      } else if (learner instanceof ChangeDetector detector) {
        detector.input(instance.value(0) % 2);
      } else if (learner instanceof Classifier classifier) {
        classifier.trainOnInstance(instance);
      } else {
        double[] votes = {i % 50 == 49 ? 1 : 0, 0, 0, 0};
        ((FairDriftEvaluator) learner).addResult(example, votes);
      }
    }
  }

  /** Runs the learner's task up to a graph, with this checkpoint or with none if it is empty. */
  static GraphTaskResult run(Class<?> type, String kind, int graphs, String checkpoint)
      throws Exception {
    String command =
        "%s -l %s -s (%s -k %s) -i %s"
            .formatted(taskOf(type), type.getName(), FixedStream.class.getName(), kind, graphs);
    var task = (ResumableTask) ClassOption.cliStringToObject(command, GraphTask.class, null);
    task.checkpointOption.setValue(checkpoint);
    return (GraphTaskResult) task.doTask();
  }

  /** The start of the command of the task that runs this learner, or an empty text. */
  private static String taskOf(Class<?> type) throws Exception {
    for (Class<? extends ResumableTask> task : OurClasses.of(ResumableTask.class)) {
      var options = task.getConstructor().newInstance().getOptions();
      if (((ClassOption) options.getOption('l')).getRequiredType().isAssignableFrom(type)) {
        return task.getName()
            + (options.getOption("seriesEvery") == null ? "" : " -seriesEvery 200");
      }
    }
    return "";
  }
}
