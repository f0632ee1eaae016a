package moa.streams.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import moa.evaluation.preview.LearningCurve;
import moa.options.ClassOption;
import moa.tasks.MainTask;
import moa.tasks.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;

class PatternFilterTest {
  private static final String FILE = "-s (GraphFileStream -f @m.csv -classColumn kind)";

  @TempDir Path folder;

  private Object run(String command) throws Exception {
    var task =
        (MainTask)
            ClassOption.cliStringToObject(command.replace("@", folder + "/"), Task.class, null);
    task.prepareForUse();
    return task.doTask();
  }

  private Instances arff(String rows, String filterOptions) throws Exception {
    Files.writeString(folder.resolve("m.csv"), "smiles,kind\n" + rows);
    run(
        "WriteStreamToARFFFile -f @m.arff -s (FilteredGraphStream "
            + FILE
            + " -f (PatternFilter "
            + filterOptions
            + "))");
    try (Reader reader = Files.newBufferedReader(folder.resolve("m.arff"))) {
      return new Instances(reader);
    }
  }

  private static List<String> column(Instances table, String name) {
    return table.stream().map(row -> row.stringValue(table.attribute(name))).toList();
  }

  private static List<String> names(Instances table) {
    return IntStream.range(0, table.numAttributes())
        .mapToObj(a -> table.attribute(a).name())
        .toList();
  }

  @Test
  void wekaReadsTheBitsAndTheClassesOfEveryGraph() throws Exception {
    Instances table =
        arff(
            "CO,\"an alcohol, maybe\"\nCN,amine\nCCO,\"an alcohol, maybe\"\nOCN,amine\nS,amine\n",
            "-m 2 -n 3");
    assertThat(names(table)).containsExactly("has C-O", "has C", "class");
    assertThat(column(table, "has C-O")).containsExactly("1", "0", "1", "1", "0");
    assertThat(column(table, "class")).startsWith("an alcohol, maybe", "amine").hasSize(5);
  }

  @Test
  void withRingsAChainIsNotFoundInARing() throws Exception {
    String rows = "CCCO,a\nCCCN,a\nC1CCCCC1,a\n";
    assertThat(column(arff(rows, "-m 2 -n 2"), "has C-C-C")).containsExactly("1", "1", "1");
    assertThat(column(arff(rows, "-m 2 -n 2 -rings"), "has C-C-C")).containsExactly("1", "1", "0");
  }

  @Test
  void theAttributesDoNotDependOnTheClasses() throws Exception {
    String rows = "CO,%s\nCN,%s\nCCO,%s\nCCN,%s\nCCS,a\n";
    Instances one = arff(rows.formatted("a", "b", "a", "b"), "-m 2 -maxPatterns 2");
    Instances other = arff(rows.formatted("b", "b", "a", "a"), "-m 2 -maxPatterns 2");
    one.deleteAttributeAt(2);
    other.deleteAttributeAt(2);
    assertThat(one.toString()).isEqualTo(other.toString()).doesNotContain("class");
  }

  @Test
  void aLateClassMustBeListed() throws Exception {
    assertThatThrownBy(() -> arff("CO,a\nCO,a\nCN,b\n", "-n 2"))
        .rootCause()
        .hasMessageContaining("-classes");
    assertThat(column(arff("CO,a\nCO,a\nCN,b\n", "-n 2 -classes b,a"), "class"))
        .containsExactly("a", "a", "b");
  }

  @Test
  void moaAndWekaClassifiersLearnFromIt() throws Exception {
    Files.writeString(
        folder.resolve("m.csv"), "smiles,kind\n" + "CCO,a\nCCN,b\nCC(C)O,a\nNCC=O,b\n".repeat(250));
    for (String learner :
        List.of(
            "trees.HoeffdingTree",
            "meta.WEKAClassifier -l weka.classifiers.trees.J48 -w 199 -f 200 -i 100")) {
      var curve =
          (LearningCurve)
              run(
                  "EvaluatePrequential -e (WindowClassificationPerformanceEvaluator -w 500) -l ("
                      + learner
                      + ") -s (FilteredStream -f PatternFilter "
                      + FILE
                      + ")");
      assertThat(curve.getMeasurementName(4)).startsWith("classifications correct");
      assertThat(curve.getMeasurement(curve.numEntries() - 1, 4)).as(learner).isEqualTo(100);
    }
  }
}
