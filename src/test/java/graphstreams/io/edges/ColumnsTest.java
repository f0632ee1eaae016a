package graphstreams.io.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import graphstreams.graph.Graph;
import graphstreams.io.EdgeInspection;
import graphstreams.io.FileCase;
import graphstreams.io.Samples;
import graphstreams.io.edges.EdgePreview.Role;
import graphstreams.io.edges.columns.ColumnDoubt;
import graphstreams.io.edges.columns.EdgeColumns;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of columns, on tables that are drawn from a description of their values. */
class ColumnsTest extends FileCase {
  private final Random random = new Random(7);

  private int skewed(int most) {
    return (int) Math.pow(most, random.nextDouble());
  }

  private String value(String kind, int row) {
    return switch (kind) {
      case "ip" -> "192.0.2." + skewed(200);
      case "port" -> String.valueOf(1024 + random.nextInt(60_000));
      case "name" -> "person" + skewed(90);
      case "id" -> String.valueOf(random.nextInt(300));
      case "sparse" -> String.valueOf(random.nextInt(9_000_000));
      case "phone" -> String.valueOf(5_550_000_000L + 7_654_321L * skewed(80));
      case "wallet" -> "0x%040x".formatted(skewed(90));
      case "hash" -> "0x%064x".formatted(random.nextLong());
      case "word" -> List.of("red", "green", "blue").get(random.nextInt(3));
      case "count" -> String.valueOf(skewed(20));
      case "stars" -> String.valueOf(1 + random.nextInt(5));
      case "real" -> String.valueOf(random.nextInt(9000) + 0.25);
      case "row" -> String.valueOf(row);
      case "sorted" -> String.valueOf(1 + row / 9);
      case "tick" -> String.valueOf(20_000 + 20 * (row / 3));
      case "epoch" -> String.valueOf(1_600_000_000 + 600 * row);
      case "unsorted" -> String.valueOf(1_600_000_000 + random.nextInt(9_000_000));
      case "date" -> Instant.ofEpochSecond(1_600_000_000 + 600L * row).toString();
      default -> kind;
    };
  }

  private String table(String header, String kinds) {
    List<String> rows = new ArrayList<>(header.isEmpty() ? List.of() : List.of(header));
    for (int i = 0; i < 600; i++) {
      int row = i;
      rows.add(
          Stream.of(kinds.split(" ")).map(k -> value(k, row)).collect(Collectors.joining(",")));
    }
    return String.join("\n", rows);
  }

  private EdgePreview preview(String lines) {
    return EdgeInspection.preview(file(lines), edgeSettings);
  }

  private static List<Integer> places(EdgePreview preview) {
    return Stream.of(Role.SOURCE, Role.TARGET, Role.TIME)
        .map(role -> preview.roles().indexOf(role) + 1)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          StartTime,Dur,Proto,SrcAddr,Sport,DstAddr,Dport | date real word ip port ip port | 4 | 6 | 1
          ts,uid,id.orig_h,id.orig_p,id.resp_h,id.resp_p | epoch hash ip port ip port | 3 | 5 | 1
          IPV4_SRC_ADDR,L4_SRC_PORT,IPV4_DST_ADDR,L4_DST_PORT,FLOW_START | ip port ip port epoch | 1 | 3 | 5
          ts,te,sa,da,sp,dp | date date ip ip port port | 3 | 4 | 1
          srcaddr,dstaddr,srcport,dstport,start,end | ip ip port port epoch epoch | 1 | 2 | 5
          frame.time_epoch,eth.src,eth.dst,ip.src,ip.dst | epoch name name ip ip | 4 | 5 | 1
          hash,nonce,block_number,from_address,to_address,block_timestamp | hash id sorted wallet wallet epoch | 4 | 5 | 6
          step,amount,nameOrig,oldbalanceOrg,nameDest | sorted real name real name | 3 | 5 | 1
          Timestamp,From Bank,Account,To Bank,Account.1 | date id name id name | 3 | 5 | 1
          tower,caller_id,callee_id,duration,call_time | id phone phone count epoch | 2 | 3 | 5
          rating,userId,movieId,timestamp | stars sorted sparse unsorted | 2 | 3 | 4
          ride_id,started_at,ended_at,start_station_id,end_station_id | hash date date id id | 4 | 5 | 2
          VendorID,pickup_datetime,dropoff_datetime,PULocationID,DOLocationID | stars date date id id | 4 | 5 | 2
          year,month,day,carrier,origin,dest,time_hour | 2013 1 sorted word name name date | 5 | 6 | 7
          created_at,source,user_screen_name,in_reply_to_screen_name | date word name name | 3 | 4 | 1
          tweet_id,user_id,retweeted_user_id,timestamp_ms | sparse phone phone epoch | 2 | 3 | 4
          subreddit,author,parent_author,created_utc | word name name epoch | 2 | 3 | 4
          node_a,node_b,start,end | id id tick tick | 1 | 2 | 3
          Event Date,Source Country,Source Name,Target Country,Target Name | date word name word name | 3 | 5 | 1
          """)
  void namesSettleTheColumnsInAnyOrder(String header, String kinds, int from, int to, int time) {
    String lines = table(header, kinds);
    assertThat(preview(lines).isSettled()).isTrue();
    assertThat(places(preview(lines))).containsExactly(from, to, time);
    List<String> names = List.of(header.split(","));
    List<Integer> order =
        new ArrayList<>(Stream.iterate(0, i -> i + 1).limit(names.size()).toList());
    Collections.shuffle(order, random);
    String shuffled =
        lines
            .lines()
            .map(line -> List.of(line.split(",")))
            .map(cells -> order.stream().map(cells::get).collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n"));
    assertThat(places(preview(shuffled)).stream().map(place -> order.get(place - 1) + 1))
        .containsExactlyInAnyOrder(from, to, time);
  }

  @ParameterizedTest
  @CsvSource({
    "epoch hash ip port ip port, 3, 5, 1",
    "date date real ip ip port port, 4, 5, 1",
    "hash id wallet wallet real epoch, 3, 4, 6",
    "phone phone count epoch, 1, 2, 4",
    "name word name date, 1, 3, 4",
    "sorted sparse stars unsorted, 1, 2, 4",
    "sparse sparse count epoch, 1, 2, 4",
    "tick id id word word, 2, 3, 1",
    "id id tick count, 1, 2, 3",
    "row id id tick, 2, 3, 4"
  })
  void valuesSettleThemWithoutAHeader(String kinds, int from, int to, int time) {
    EdgePreview preview = preview(table("", kinds));
    assertThat(preview.isSettled()).isTrue();
    assertThat(places(preview)).containsExactly(from, to, time);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | name name count | 1,2 -weightColumn 3
          '' | name name real | 1,2 -weightColumn 3
          '' | name name 1 | 1,2 -weightColumn 3
          '' | sorted id count | 1,2 -weightColumn 3
          '' | id count id tick | 1,3,4
          Source,Target,Weight | name name count | Source,Target -weightColumn Weight
          p,q,r,s,time | name name name name tick | p,q,time
          person_a,person_b | name name | person_a,person_b
          from node,to node | name name | 1,2
          """)
  void aDoubtEndsInAdviceThatWorks(String header, String kinds, String advice) {
    String lines = table(header, kinds);
    Throwable doubt = catchThrowable(() -> edges(lines));
    assertThat(doubt)
        .isInstanceOf(ColumnDoubt.class)
        .hasMessageEndingWith("-columns " + advice)
        .hasMessageContaining(lines.lines().toList().get(1).replace(",", " | "));
    edgeSettings.columns(advice.split(" ", -1)[0]).strict(true);
    assertThat(edges(lines)).hasSize(600);
  }

  @Test
  void aDoubtIsWeighedAgainOnMoreRows() {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      lines.append(
          i / 1000 + "," + value("id", i) + "," + value("id", i) + "," + skewed(99) + "\n");
    }
    assertThat(places(preview(lines.toString()))).containsExactly(2, 3, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date,store,sales | date word count | false
          Date,Open,Close,Volume | date real real id | false
          id,first_name,city,signup | row name word date | false
          '' | real real real word | false
          smiles,tox1,tox2,date | CCO stars stars date | false
          from,to | name name | true
          '' | name name date | true
          '' | ip ip FIN epoch | true
          from,to,date | name name 03/04/2020 | true
          """)
  void tellsAnEdgeListFromOtherTables(String header, String kinds, boolean edges) {
    assertThat(EdgeInspection.isEdgeList(file(table(header, kinds)))).isEqualTo(edges);
  }

  @Test
  void wholeGraphsAndMissingFilesAreNoEdgeLists() {
    assertThat(EdgeInspection.isEdgeList(file(Samples.GSPAN.lines))).isFalse();
    assertThat(EdgeInspection.isEdgeList(file("a") + ".none")).isFalse();
  }

  @Test
  void aPreviewTellsWhatTheNamesSuggest() {
    EdgePreview payments = preview("payer,payee,date,amount,is_fraud / a,b,2020-01-01,5,0");
    assertThat(payments.roles())
        .containsExactly(Role.SOURCE, Role.TARGET, Role.TIME, Role.WEIGHT, Role.UNUSED);
    assertThat(payments.firstRows()).containsExactly(List.of("a", "b", "2020-01-01", "5", "0"));
    assertThat(payments.columnsOption()).isEqualTo("payer,payee,date");
    assertThat(payments.suggestsDirection()).isTrue();
    assertThat(payments.likelyTruth()).isEqualTo(new EdgePreview.Truth("is_fraud", "0"));
    assertThat(preview("user_a,user_b,time / 1,2,3").suggestsDirection()).isFalse();
    assertThat(preview("Source,Target,Type,time / 1,2,Undirected,3").suggestsDirection()).isFalse();
    assertThat(preview("user_id,item_id,time / 1,2,3").suggestsTwoSides()).isTrue();
    assertThat(preview("from,to,time,label / a,b,1,0 / a,b,2,7").likelyTruth()).isNull();
  }

  @Test
  void aLabelIsTheClassOnlyIfANormalClassIsNamed() {
    String lines = "source,target,time,label / a,b,1,0";
    assertThat(edges(lines).get(0).edgeLabel(0)).isEqualTo("0");
    edgeSettings.normalClass("0");
    Graph edge = edges(lines).get(0);
    assertThat(List.of(edge.edgeLabel(0), String.valueOf(edge.classLabel())))
        .containsExactly("", "0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date,store,units | date word id | 2
          date,high,low,wind | date id id count | 2
          t,x,y | tick real real | 0
          '' | id id count count count epoch | 1
          date,doctor,patient_id | date name id | -1
          date,p,q | date count count | -1
          '' | id id stars epoch | -1
          from,to,date,age | id sparse date count | -1
          """)
  void tellsMeasurementsFromVertices(String header, String kinds, int measured) {
    EdgeColumns columns = preview(table(header, kinds)).columns();
    assertThat(columns == null ? 0 : columns.measuredEnd()).isEqualTo(measured);
  }

  @Test
  void anAdjacencyMatrixIsNamed() {
    assertRefused(() -> edges(",x,y,z / x,0,1,1 / y,1,0,0 / z,1,0,0"), "adjacency matrix");
  }

  @Test
  void aListOfAuthorsIsSplitAtSemicolonsAlone() {
    edgeSettings.columns("paper,authors,year");
    assertThat(edges("paper,authors,year / p,\"Lee, A; Ray, B\",2001 / q,\"Fox, C\",2002"))
        .extracting(edge -> edge.vertexLabel(1))
        .containsExactly("Lee, A", "Ray, B", "Fox, C");
  }

  private boolean isDirected(CharSequence lines) {
    String file = file(lines.toString());
    return EdgeInspection.isDirected(file, EdgeInspection.preview(file, edgeSettings));
  }

  @Test
  void rowsOverruleNamesThatSuggestADirection() {
    StringBuilder lesserFirst = new StringBuilder("source,target,time\n");
    StringBuilder turned = new StringBuilder();
    for (int source = 1; source < 8; source++) {
      for (int target = source + 1; target < 200; target++) {
        lesserFirst.append(source + "," + target + ",2020-01-01\n");
        turned.append(target + "," + source + ",2020-01-01\n");
      }
    }
    assertThat(isDirected(lesserFirst)).isFalse();
    assertThat(isDirected(lesserFirst + "9,3,2020-01-01\n")).isTrue();
    assertThat(isDirected(lesserFirst.toString() + turned)).isFalse();
    assertThat(isDirected(lesserFirst + turned.toString().replace("-01\n", "-02\n"))).isTrue();
    assertThat(
            isDirected(
                lesserFirst
                    .toString()
                    .replace("time\n", "time,type\n")
                    .replace("01\n", "01,Directed\n")))
        .isTrue();
  }

  @Test
  void seasonsAreNoMonths() {
    assertThat(times(edges("season,from,to / 2009-10,a,b / 2010-11,a,b / 2012-13,a,b")))
        .containsExactly("2009", "2010", "2012");
    assertThat(times(edges("season,from,to / 2019/20,a,b / 2020/2021,a,b")))
        .containsExactly("2019", "2020");
    assertThat(times(edges("month,from,to / 2009-10,a,b / 2009-11,a,b")))
        .containsExactly("2009-10-01T00:00:00Z", "2009-11-01T00:00:00Z");
  }

  @Test
  void aTimeOfUnknownFormIsAQuestionAboutItsForm() {
    String lines =
        "caller,callee,start_time / a,b,2023-01-01 02:45 CET / b,c,2023-07-01 02:45 CEST";
    assertRefused(() -> edges(lines), "'start_time' is no time in a known form", "z is a zone");
    edgeSettings.timeFormat("yyyy-MM-dd HH:mm z");
    assertThat(times(edges(lines))).containsExactly("2023-01-01T01:45:00Z", "2023-07-01T00:45:00Z");
  }
}
