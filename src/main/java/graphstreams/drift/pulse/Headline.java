package graphstreams.drift.pulse;

import graphstreams.drift.Evidence.LevelShift;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Says in one sentence what was unusual about the network as a whole. */
final class Headline {
  private static final int MOST_PHRASES = 3;

  private Headline() {}

  /**
   * The sentence, which starts in lower case.
   *
   * @param clear the views that departed clearly, the clearest first
   * @param figures what was expected and found in each, and in the counts at any rate
   * @param than the words that follow "busier than"
   */
  static String of(List<View> clear, Map<View, LevelShift> figures, String than) {
    List<String> phrases = new ArrayList<>();
    for (View view : clear) {
      String phrase = view.isVolume() ? volume(clear, figures, than) : phrase(view, figures, clear);
      // The sentences after this one say which vertices moved.
      boolean minor = (view == View.STRENGTH || view == View.DEGREE) && !phrases.isEmpty();
      if (!minor && !phrases.contains(phrase) && phrases.size() < MOST_PHRASES) {
        phrases.add(phrase);
      }
    }
    return String.join("; ", phrases) + ".";
  }

  private static String volume(List<View> clear, Map<View, LevelShift> figures, String than) {
    List<LevelShift> moved = clear.stream().filter(View::isVolume).map(figures::get).toList();
    String how =
        moved.stream().allMatch(each -> each.after() == 0)
            ? "silent, and so quieter"
            : moved.stream().allMatch(each -> each.after() > each.before())
                ? "busier"
                : moved.stream().allMatch(each -> each.after() < each.before())
                    ? "quieter"
                    : "another volume";
    return how
        + " than "
        + than
        + moved.stream()
            .map(each -> each.measure() + " " + against(each))
            .collect(Collectors.joining(", ", " (", ")"));
  }

  private static String phrase(View view, Map<View, LevelShift> figures, List<View> clear) {
    LevelShift figure = Objects.requireNonNull(figures.get(view));
    return switch (view) {
      case CLUSTERING ->
          (figure.after() > figure.before() ? "more" : "less")
              + " tightly knit (clustering "
              + against(figure)
              + ")";
      case WHO, LINKS ->
          "the activity shifted to other " + (clear.contains(View.WHO) ? "vertices" : "links");
      case NOVELTY ->
          "many new links ("
              + Digits.three(figure.after())
              + "% against "
              + Digits.three(figure.before())
              + "%)";
      case NEW_GROUP ->
          "a new, tightly knit group (%s %s against %s)"
              .formatted(
                  Digits.count(Math.round(figure.after())),
                  figure.measure(),
                  Digits.count(Math.round(figure.before())));
      case LINK_BURST -> "a link surged";
      default -> "a sharp change at single vertices";
    };
  }

  private static String against(LevelShift figure) {
    return Digits.amount(figure.after()) + " against " + Digits.amount(figure.before());
  }
}
