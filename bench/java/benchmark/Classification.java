package benchmark;

import java.util.List;
import java.util.Locale;
import moa.evaluation.preview.LearningCurve;
import moa.options.ClassOption;
import moa.tasks.MainTask;
import moa.tasks.Task;

/**
 * MOA's EvaluatePrequential on the pattern bits of labelled molecules, beside the majority class.
 */
public final class Classification {
  private static final int SEEDS = 3;
  private static final List<String> LEARNERS =
      List.of(
          "functions.MajorityClass",
          "trees.HoeffdingTree",
          "meta.WEKAClassifier -l weka.classifiers.trees.J48 -w 1999 -f 2000 -i 500");

  private Classification() {}

  public static void main(String[] arguments) throws Exception {
    Measure.print("| Molecules | Majority class | Hoeffding tree | J48 |%n|---|---|---|---|");
    row("NCI or WEHI", "-classByPart -f example:nci.smi.gz,example:wehi.csv.gz");
    String nci1 = "GraphFileStream -classColumn value -f ";
    row("NCI1", "-s (" + nci1 + Measure.data("graphs/sdf/nci1_balanced.sdf.gz") + ")");
    String hiv = "GraphFileStream -classColumn HIV_active -f ";
    row("HIV", "-s (" + hiv + Measure.data("graphs/smiles/HIV.csv.gz") + ")");
  }

  private static void row(String name, String parts) throws Exception {
    StringBuilder line = new StringBuilder("| " + name + " |");
    for (String learner : LEARNERS) {
      double accuracy = 0;
      double kappa = 0;
      for (int seed = 1; seed <= SEEDS; seed++) {
        String command =
            "EvaluatePrequential -e BasicClassificationPerformanceEvaluator -l ("
                + learner
                + ") -s (FilteredGraphStream -s (generators.cd.ShuffleGenerator -seed "
                + seed
                + " "
                + parts
                + "))";
        MainTask task = (MainTask) ClassOption.cliStringToObject(command, Task.class, null);
        task.prepareForUse();
        LearningCurve curve = (LearningCurve) task.doTask();
        accuracy += curve.getMeasurement(curve.numEntries() - 1, 4) / SEEDS;
        kappa += curve.getMeasurement(curve.numEntries() - 1, 5) / SEEDS;
      }
      line.append(String.format(Locale.ROOT, " %.1f%% / %.2f |", accuracy, kappa / 100));
    }
    Measure.print("%s", line);
  }
}
