package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.state.StateReader;
import graphstreams.state.StateWriter;
import graphstreams.state.Stateful;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The account of the records of one stream that were left out, and of remarks on the others. */
final class Skips implements Stateful {
  /** Checkpoints hold their counts in this order. */
  enum Reason {
    BAD("cannot be read"),
    LATE("came too late for its snapshot"),
    STRAY("is far ahead of those around it");

    private final String text;

    Reason(String text) {
      this.text = text;
    }
  }

  private static final class Tally {
    long all;
    long unsaid;
    String first = "";
  }

  private final boolean strict;
  private final Map<Reason, Tally> tallies = new EnumMap<>(Reason.class);
  private final Set<String> remarks = new TreeSet<>();
  private final List<String> newRemarks = new ArrayList<>();

  Skips(boolean strict) {
    this.strict = strict;
    for (Reason reason : Reason.values()) {
      tallies.put(reason, new Tally());
    }
  }

  void skip(Reason reason, Arrival record) {
    if (strict) {
      throw new InputException("a record " + reason.text + ", at " + record.describe());
    }
    Tally tally = tally(reason);
    tally.all++;
    if (tally.unsaid++ == 0) {
      tally.first = record.describe();
    }
  }

  /** Has something said once in a run. */
  void remark(String text) {
    if (remarks.add(text)) {
      newRemarks.add(text);
    }
  }

  long count(Reason reason) {
    return tally(reason).all;
  }

  /** What has not been said yet. Ask before saving: it is no part of the state. */
  List<String> news() {
    List<String> news = new ArrayList<>(newRemarks);
    newRemarks.clear();
    tallies.forEach(
        (reason, tally) -> {
          if (tally.unsaid > 0) {
            news.add(
                String.format(
                    Locale.ROOT,
                    "skipped a record that %s, at %s (%,d such since the last note, %,d in all)",
                    reason.text,
                    tally.first,
                    tally.unsaid,
                    tally.all));
            tally.unsaid = 0;
          }
        });
    return news;
  }

  @Override
  public void save(StateWriter out) {
    tallies.values().forEach(tally -> out.writeLong(tally.all));
    out.writeList(remarks, out::writeString);
  }

  @Override
  public void restore(StateReader in) {
    tallies.values().forEach(tally -> tally.all = in.readLong());
    remarks.addAll(in.readList(in::readString));
  }

  private Tally tally(Reason reason) {
    return Objects.requireNonNull(tallies.get(reason));
  }
}
