package moa.graphstreams.cli;

import static moa.graphstreams.cli.Outcome.run;
import static org.assertj.core.api.Assertions.assertThat;

import graphstreams.ShellWords;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One command on a file with planted answers, and then the commands that it prints. */
class ExploreTest {
  private static final List<String> TAILS =
      List.of("C", "CC", "CCO", "C(C)C", "CCN", "CC(=O)O", "CCCl", "COC");

  @TempDir Path folder;

  /**
   * Actives have a nitro group. Benzene gives way to pyridine in 2021; the rows are not by date.
   */
  private Path molecules() throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("id,smiles,weight,activity,date\n");
    for (int i = 0; i < 1500; i++) {
      boolean active = random.nextInt(5) == 0;
      LocalDate day = LocalDate.of(2020, 1, 1).plusDays(random.nextInt(730));
      String ring = day.getYear() == 2020 ? "c1ccccc1" : "c1ccncc1";
      String smiles = (active ? "O=N(=O)" : "F") + ring + TAILS.get(random.nextInt(TAILS.size()));
      rows.append(
          "m%d,%s,%d.5,%s,%s\n"
              .formatted(i, smiles, 100 + random.nextInt(300), active ? "yes" : "no", day));
    }
    return Files.writeString(folder.resolve("my screen (2).csv"), rows);
  }

  /** Three teams write among themselves for 100 days; on 11 March one stranger writes to 200. */
  private Path mail(boolean withAttack) throws IOException {
    Random random = new Random(2);
    StringBuilder rows = new StringBuilder("sent,from,to\n");
    for (int day = 0; day < 100; day++) {
      long start = 1_577_836_800L + 86_400L * day;
      for (int i = 0; i < 200; i++) {
        int team = 12 * random.nextInt(3);
        rows.append(
            "%d,u%d,u%d\n"
                .formatted(
                    start + 430 * i, team + random.nextInt(6), team + 6 + random.nextInt(6)));
        for (int n = 0; withAttack && day == 70 && i == 100 && n < 200; n++) {
          rows.append("%d,<b>mallory,v%d\n".formatted(start + 430 * i + n, n));
        }
      }
    }
    return Files.writeString(folder.resolve("mail.csv"), rows);
  }

  private String explore(Path file, String... options) {
    List<String> words =
        Shell.plus(List.of(file.toString(), "-o", folder.resolve("out").toString()), options);
    return run(words.toArray(String[]::new)).succeeded();
  }

  private static String flat(String text) {
    return text.replaceAll("\n +", " ");
  }

  /** Runs each printed command as a shell would split it. */
  private static void repeat(String printed) throws Exception {
    List<String> commands =
        printed.lines().filter(line -> line.contains(ShellWords.program())).toList();
    assertThat(commands).isNotEmpty();
    Shell.needsUnix();
    for (String command : commands) {
      String script = command.replace(ShellWords.program(), "printf '%s\\n'");
      Process shell = new ProcessBuilder("sh", "-c", script).start();
      run(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\n"))
          .succeeded();
    }
  }

  private void assertRepeated(String table, String again) {
    assertThat(folder.resolve("out/again/" + again))
        .hasSameTextualContentAs(folder.resolve("out/" + table));
  }

  @Test
  void moleculesTellTheirClassAndTheirChangeByTime() throws Exception {
    String printed = explore(molecules());
    assertThat(flat(printed))
        .startsWith("my screen (2).csv: Read 1,500 molecules.")
        .containsPattern("1\\. .*(nitro|N=O|F).* of activity = ")
        .containsPattern("Drift from about 202(0-12|1-01)-\\d\\d")
        .doesNotContain("Caution", "Left out");
    repeat(printed);
    assertRepeated("contrasts.csv", "contrast/contrasts.csv");
    assertRepeated("patterns.csv", "recurs.csv");
    assertRepeated("changes.csv", "changes/changes.csv");
    assertRepeated("window-patterns.csv", "changes/patterns.csv");
  }

  @Test
  void aChangeInAFileWithoutTimesComesWithACaution() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("two.smi"), "c1ccccc1O\n".repeat(700) + "CC(=O)N\n".repeat(700));
    assertThat(flat(explore(file)))
        .containsPattern("Drift from about molecule (69|70)\\d.*its order may mean nothing");
  }

  @Test
  void aNetworkTellsItsEventItsIncidentAndItsGroups() throws Exception {
    String printed = explore(mail(true), "-w", "1d");
    assertThat(flat(printed))
        .contains(
            "Read 20,200 edges from 2020-01-01",
            "100 snapshots of 1d",
            "-directed",
            "recur together")
        .containsPattern("Event at 2020-03-11")
        .containsPattern("Fan-out, 2020-03-11.*<b>mallory")
        .containsPattern("fall into [36] groups");
    String html = Files.readString(folder.resolve("out/report.html"));
    assertThat(html).contains("&lt;b&gt;mallory").doesNotContain("<b>mallory");
    assertThat(Pattern.compile("href=\"#([^\"]+)\"").matcher(html).results())
        .isNotEmpty()
        .allSatisfy(link -> assertThat(html).containsOnlyOnce("id=\"" + link.group(1) + "\""));
    repeat(printed);
    assertRepeated("changes.csv", "events/changes.csv");
    assertRepeated("incidents.csv", "incidents/incidents.csv");
    assertRepeated("groups-series.csv", "groups/series.csv");
    assertRepeated("patterns.csv", "recurs.csv");
  }

  @Test
  void aSteadyNetworkHasNoStrongFinding() throws IOException {
    assertThat(flat(explore(mail(false), "-w", "1d", "-undirected")))
        .contains("NetworkPulse found no change in 100 snapshots", "EdgeSurprise found no incident")
        .doesNotContain("Drift", "Event", "-directed");
  }

  @Test
  void aPartThatCannotWorkSaysWhyAndTheRestIsDelivered() throws IOException {
    String printed = explore(Files.writeString(folder.resolve("one.smi"), "CCO\n"));
    assertThat(flat(printed))
        .contains("Left out: what recurs: no pattern", "LiveGraphMiner could not test")
        .doesNotContain("no change");
    assertThat(folder.resolve("out/report.html")).content().contains("Left out: what recurs");
  }

  @Test
  void doubtfulColumnsAreAQuestionWhoseAnswerCanBePasted() throws IOException {
    StringBuilder rows = new StringBuilder("p,q,r,s,time\n");
    Random random = new Random(3);
    for (int i = 0; i < 300; i++) {
      rows.append(
          "%s,%d\n"
              .formatted(
                  random.ints(4, 0, 30).mapToObj(n -> "n" + n).collect(Collectors.joining(",")),
                  i));
    }
    Path file = Files.writeString(folder.resolve("vague.csv"), rows);
    Outcome asked = run(file.toString(), "-o", folder.resolve("out").toString());
    Matcher advice = Pattern.compile("-columns ([a-z]+,[a-z]+,time)").matcher(asked.err());
    assertThat(asked.code()).isEqualTo(2);
    assertThat(advice.find()).as(asked.err()).isTrue();
    assertThat(explore(file, "-columns", advice.group(1))).contains("Read 300 edges");
  }

  @Test
  void anOverrideThatFitsNothingIsRefused() throws IOException {
    String out = folder.resolve("out").toString();
    run(molecules().toString(), "-focus", "maybe", "-o", out)
        .refused("-focus maybe takes no graph", "yes");
    run(molecules().toString(), "-w", "1d", "-o", out)
        .refused("-width does not go with this input");
    run(mail(false).toString(), "-focus", "1", "-o", out).refused("is an edge list");
  }

  @Test
  void sixDigitsAreDatesOnlyIfEveryRowIsOne() throws IOException {
    StringBuilder rows = new StringBuilder("from,to,time\n");
    for (int i = 0; i < 400; i++) {
      rows.append(
          "a%d,a%d,%3$ty%3$tm%3$td\n"
              .formatted(i % 7, i % 5, LocalDate.of(1998, 1, 1).plusDays(i / 2)));
    }
    assertThat(flat(explore(Files.writeString(folder.resolve("days.csv"), rows))))
        .contains("from 1998-01-01 to 1998-07-19", "-timeFormat yyMMdd");
    assertThat(
            flat(explore(Files.writeString(folder.resolve("ticks.csv"), rows + "a1,a2,980755\n"))))
        .contains("from 980101 to 980755");
  }

  @Test
  void aTableOfMeasurementsIsAQuestion() throws IOException {
    StringBuilder rows = new StringBuilder("date,store,units\n");
    for (int i = 0; i < 100; i++) {
      rows.append(
          "%s,S%d,%d\n".formatted(LocalDate.of(2020, 1, 1).plusDays(i / 5), i % 5, i * 37 % 91));
    }
    Path file = Files.writeString(folder.resolve("sales.csv"), rows);
    run(file.toString(), "-o", folder.resolve("out").toString())
        .refused("'units' look like measurements", "-columns store,units,date");
    assertThat(explore(file, "-columns", "store,units,date")).contains("Read 100 edges");
  }

  @Test
  void aListWithoutTimesIsOneNetworkUnlessItsLinksRecur() throws Exception {
    StringBuilder rows = new StringBuilder("a0,b0\n");
    for (int one = 0; one < 10; one++) {
      for (int other = 0; other < one; other++) {
        rows.append("a%1$d,a%2$d\nb%1$d,b%2$d\n".formatted(one, other));
      }
    }
    Path file = Files.writeString(folder.resolve("net.csv"), "source,target\n" + rows);
    String printed = explore(file, "-undirected");
    assertThat(flat(printed))
        .contains(
            "Read one network of 20 vertices and 91 edges",
            "2 groups that connect alike, with 10 members each",
            "a0 (10 edges), b0 (10 edges)",
            "add -w 5.")
        .doesNotContain("Drift", "Event");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("Leading members")
        .doesNotContain("could not test", "alt=\"Timeline");
    repeat(printed);
    assertRepeated("members.csv", "groups/members.csv");
    assertThat(flat(explore(file, "-w", "5"))).contains("Read 91 edges", "order of its rows");
    Files.writeString(file, "source,target\n" + rows.toString().repeat(3));
    assertThat(flat(explore(file))).contains("Read 273 edges", "order of its rows");
  }

  @Test
  void aFileWithTheNewestRowsFirstHasTheSameIncident() throws Exception {
    Path file = mail(true);
    List<String> rows = Files.readAllLines(file);
    Collections.reverse(rows.subList(1, rows.size()));
    String printed = explore(Files.write(file, rows), "-w", "1d");
    assertThat(flat(printed)).containsPattern("Fan-out, 2020-03-11.*<b>mallory");
    repeat(printed);
    assertRepeated("incidents.csv", "incidents/incidents.csv");
  }

  @Test
  void aShortAssayWithBoundsAndYearsIsAnswered() throws Exception {
    StringBuilder rows = new StringBuilder("smiles,IC50 (nM),Document Year\nCC,5,NA\n");
    for (int i = 0; i < 400; i++) {
      int year = 2000 + i * 7 % 20;
      String smiles =
          (i % 3 == 0 ? "F" : "N#C") + (year < 2010 ? "c1ccccc1" : "c1ccncc1") + TAILS.get(i % 7);
      rows.append("%s,%s,%d\n".formatted(smiles, i % 3 == 0 ? ">10000" : String.valueOf(i), year));
    }
    String printed = explore(Files.writeString(folder.resolve("assay.csv"), rows));
    assertThat(flat(printed))
        .contains("Read 401 molecules")
        .containsPattern("F.* is in 134 .* of IC50 > ")
        .containsPattern("Drift from .*time 20(09|10)");
    repeat(printed);
    assertRepeated("changes.csv", "changes/changes.csv");
  }

  @Test
  void fewTimesAreNamedAsTheCauseAndABadRowIsToldOnce() throws IOException {
    String rows = "from,to,day\nx,y,never\n" + "a,b,1\nb,c,1\nc,a,1\n";
    Path file = Files.writeString(folder.resolve("few.csv"), rows + "a,c,2\nb,a,2\n");
    PrintStream usual = System.err;
    ByteArrayOutputStream warnings = new ByteArrayOutputStream();
    System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
    try {
      assertThat(flat(explore(file))).contains("only 2 different times");
    } finally {
      System.setErr(usual);
    }
    assertThat(warnings.toString(StandardCharsets.UTF_8)).containsOnlyOnce("'never' is no time");
    assertThat(flat(explore(Files.writeString(file, rows))))
        .contains("one network of 3 vertices", "all edges have the time 1");
  }

  /** A steady network whose data ends early in a day, and that keeps so many edges of one other. */
  private String withDip(int kept) throws IOException {
    Random random = new Random(3);
    StringBuilder rows = new StringBuilder("sent,from,to\n");
    int left = kept;
    for (long time = 0; time < 86_400L * 600 + 4_000; time += random.nextInt(2_000)) {
      String row =
          "%d,u%d,v%d\n".formatted(1_577_836_800L + time, random.nextInt(40), random.nextInt(40));
      rows.append(time / 86_400 != 300 || left-- > 0 ? row : "");
    }
    return flat(explore(Files.writeString(folder.resolve("steady.csv"), rows), "-w", "1d"));
  }

  @Test
  void theMildestAlarmIsPutDownToChanceAndALastPartDayToTheEndOfTheData() throws IOException {
    String mildest = "";
    for (int kept = 62; kept > 40 && !mildest.contains("Event at 2020-10-27"); kept -= 3) {
      mildest = withDip(kept);
    }
    assertThat(mildest).containsPattern("Event at 2020-10-27.*Chance alone often gives one");
    assertThat(withDip(20))
        .contains("Event at 2020-10-27, the strongest of NetworkPulse")
        .containsPattern("Event at 2021-08-23: quieter.*The data may simply end")
        .doesNotContain("Chance alone");
  }
}
