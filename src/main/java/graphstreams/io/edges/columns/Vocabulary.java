package graphstreams.io.edges.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words of which people make the names of columns. Lists are in the order of trust. */
final class Vocabulary {
  /** Whole names, without case and punctuation, that settle a role. */
  static final List<String> SOURCE_NAMES =
      list(
          "source src from sender origin sourceid srcid fromid fromnodeid senderid srcip sourceip"
              + " node1 u i user userid");

  static final List<String> TARGET_NAMES =
      list(
          "target dst to recipient destination dest receiver targetid dstid toid tonodeid"
              + " recipientid receiverid dstip destinationip node2 v j item itemid");
  static final List<String> LABEL_NAMES = list("edgelabel label relation");
  static final List<String> CLASS_NAMES = list("class attack anomaly outlier");
  static final List<String> WEIGHT_NAMES =
      list("weight weights edgeweight w count freq frequency amount value volume bytes");

  /** Names of row numbers; the empty one is a data frame's. */
  static final Set<String> INDEX_NAMES = Set.of("", "id", "index", "idx", "no", "unnamed0", "row");

  /** Words that say which end of a directed edge a column is. */
  static final Set<String> SOURCE =
      set(
          "source src from sender sending origin orig originator originating caller calling payer"
              + " initiator remitter debtor attacker retweeter rater client start pickup pu"
              + " departure dep origen origem absender von");

  static final Set<String> TARGET =
      set(
          "target tgt trg dst dest destination to recipient recipients receiver receiving resp"
              + " responder terminating callee called payee beneficiary bene creditor victim"
              + " retweeted retweet mentioned mention mentions ratee server end dropoff do arrival"
              + " arr destino empfänger nach");

  /** Words that make a second end of a column's name: {@code author}, {@code parent_author}. */
  static final Set<String> RELATED = set("parent original quoted reply replied friend other 1 2 b");

  /** Words that name the two ends together, in whichever order the file has them. */
  static final List<List<String>> TWINS =
      list(
              "1/2 a/b x/y i/j u/v one/two first/second left/right head/tail subject/object"
                  + " home/away winner/loser white/black ego/alter reporter/partner buyer/seller"
                  + " parent/child follower/followee follower/followed citing/cited"
                  + " lender/borrower exporter/importer trustor/trustee")
          .stream()
          .map(pair -> List.of(pair.split("/")))
          .toList();

  /** The two sides of a network of people and things. */
  static final Set<String> ACTOR =
      set("user customer cust author reviewer visitor member student editor card cc");

  static final Set<String> THING =
      set(
          "item product movie page article business merchant book song track artist asin sku"
              + " video venue url subreddit game repo hashtag course stock file");

  /** Words for what identifies a vertex. */
  static final Set<String> IDENTITY =
      set(
          "id ids ip addr address h host name screen user account acct node vertex actor person"
              + " station airport location number num no phone msisdn email mail code wallet");

  /** Words for a group of vertices, which is an end only if the file has nothing finer. */
  static final Set<String> GROUP =
      set("bank country city state region district mac as asn class group role");

  /** Words for what describes an edge or one of its ends. */
  static final Set<String> MEASURE =
      set(
          "weight rating score count amount amt value price fee balance bytes pkts packets len"
              + " length size dur duration delay distance lat latitude lon lng longitude port"
              + " proto protocol type status flag flags currency mask tos ttl age gender sex birth"
              + " birthday dob smiles inchi text body message quantity qty total sales"
              + " temp temperature speed rate height");

  static final Set<String> TIME =
      set(
          "time timestamp timeset datetime date ts epoch unix utc at when created sent tick step"
              + " year month week day hour period round wave season snapshot frame onset seen"
              + " interval quarter");

  /** Words for a time that is not the edge's own, or is a length of time. */
  static final Set<String> LATER =
      set(
          "end last stop finish ended updated modified dropoff arrival arr expiry terminus travel"
              + " response elapsed");

  static final Set<String> CLASS = set("label fraud laundering malicious anomalous attack anomaly");

  /** The short names of flow tools. */
  static final Map<String, String> SHORT =
      Map.ofEntries(
          Map.entry("sa", "src addr"),
          Map.entry("da", "dst addr"),
          Map.entry("saddr", "src addr"),
          Map.entry("daddr", "dst addr"),
          Map.entry("sip", "src ip"),
          Map.entry("dip", "dst ip"),
          Map.entry("sp", "src port"),
          Map.entry("dp", "dst port"),
          Map.entry("sport", "src port"),
          Map.entry("dport", "dst port"),
          Map.entry("dsport", "dst port"),
          Map.entry("stime", "start time"),
          Map.entry("ltime", "last time"),
          Map.entry("etime", "end time"),
          Map.entry("te", "end time"));

  /** The words that may be run together, as in {@code srcport}. */
  static final Set<String> ALL = new HashSet<>(list("old new"));

  static {
    List.of(SOURCE, TARGET, ACTOR, THING, IDENTITY, GROUP, MEASURE, TIME, LATER)
        .forEach(ALL::addAll);
  }

  private Vocabulary() {}

  private static List<String> list(String words) {
    return List.of(words.split(" "));
  }

  private static Set<String> set(String words) {
    return Set.copyOf(list(words));
  }
}
