package graphstreams.report.html;

import static graphstreams.report.draw.Wording.escape;

import graphstreams.graph.KnownChange;
import graphstreams.report.draw.Drawing;
import graphstreams.report.draw.Ink;
import graphstreams.report.draw.Sketch;
import graphstreams.report.draw.Tile;
import graphstreams.report.draw.Timeline;
import graphstreams.report.draw.Wording;
import graphstreams.run.Clock;
import graphstreams.run.RunStatus;
import graphstreams.run.Series;
import graphstreams.sketch.Digits;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds a page. Every method escapes the text that it is given; tags and styles are our own. */
final class Page {
  /** The most rows of a table, or items of a list. */
  static final int MOST_ROWS = 200;

  private static final int LONGEST_TEXT = 1200;
  private static final int LONGEST_CELL = 300;
  private static final int PIN_PIXELS = 21;
  private static final double PIN_PERCENT = 2.2;
  private static final Pattern FIGURE = Pattern.compile("([-–∞]|[-<>]?\\d[\\d,./]*%?( \\(.*\\))?)");

  private final StringBuilder html = new StringBuilder(1 << 16);
  private final String script = PageAssets.text("report.js");

  /** Stands before the anchor of a card, so that the cards of two parts of a page differ. */
  private String part = "";

  /** A numbered link from a graph's place on the timeline to the card of that number. */
  record Pin(int number, long index, String title) {}

  Page(String title, String command) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
        .append("<meta http-equiv=\"Content-Security-Policy\" content=\"")
        .append(PageAssets.policy(script))
        .append("\">")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
        .append("<link rel=\"icon\" href=\"data:,\">");
    element("title", title);
    html.append("<style>\n")
        .append(PageAssets.text("report.css"))
        .append("</style></head>\n<body><main>\n");
    element("h1", title);
    command(command);
  }

  /** A command, whole, that one click selects. */
  void command(String command) {
    html.append("<code>").append(escape(command)).append("</code>\n");
  }

  /** Starts a part of the page under a heading. Its card N has the anchor {@code ANCHOR-cardN}. */
  void part(String anchor, String heading) {
    part = anchor + "-";
    html.append("<h2 id=\"")
        .append(escape(anchor))
        .append("\">")
        .append(escape(heading))
        .append("</h2>\n");
  }

  /** Text within the element in hand. */
  void text(String text) {
    html.append(escape(Wording.clip(text, LONGEST_TEXT)));
  }

  /** A link to a place on this page. */
  void link(String anchor, String text) {
    html.append("<a href=\"#")
        .append(escape(anchor))
        .append("\">")
        .append(escape(text))
        .append("</a>");
  }

  /** A stylesheet beside this class, for a kind of content that has its own. */
  void styles(String name) {
    html.append("<style>\n").append(PageAssets.text(name)).append("</style>\n");
  }

  /** The text in an element, which may be written with a class, as in {@code td.number}. */
  void element(String tag, String text) {
    within(tag, () -> html.append(escape(Wording.clip(text, LONGEST_TEXT))));
  }

  /** A paragraph in small print, unless the text is empty. */
  void aside(String text) {
    if (!text.isEmpty()) {
      element("p.key", text);
    }
  }

  /** An element, written as for {@link #element}, around what the content adds. */
  void within(String tag, Runnable content) {
    int dot = tag.indexOf('.');
    String name = dot < 0 ? tag : tag.substring(0, dot);
    html.append('<').append(name);
    html.append(dot < 0 ? ">" : " class=\"" + tag.substring(dot + 1) + "\">");
    content.run();
    html.append("</").append(name).append(">\n");
  }

  /** The headline figures, each a number and then its noun, as in "2,000 graphs". */
  void figures(List<String> figures) {
    html.append("<div class=\"figures\">");
    for (String figure : figures) {
      int space = figure.indexOf(' ');
      html.append("<span><b>").append(escape(figure.substring(0, space))).append("</b>");
      html.append(escape(figure.substring(space))).append("</span>");
    }
    html.append("</div>\n");
  }

  /** Warns if the run did not reach the end of its stream. */
  void ending(RunStatus status) {
    String how =
        switch (status.phase()) {
          case COMPLETE -> "";
          case RUNNING -> "The run was still going";
          case STOPPED -> "The run was stopped";
          case FAILED -> "The input broke off with a fault";
        };
    if (!how.isEmpty()) {
      element("section.alert", how + " after " + Digits.count(status.graphs(), "graph") + ".");
    }
  }

  /** A timeline with its pins and its key. */
  void chart(Supplier<Timeline.Png> timeline, List<Pin> pins, ChartKey key) {
    chart(timeline, pins, key, Map.of());
  }

  /** The same, with these measures read out under the pointer. */
  void chart(
      Supplier<Timeline.Png> timeline,
      List<Pin> pins,
      ChartKey key,
      Map<String, List<Series.Point>> series) {
    if (Drawing.obstacle().isPresent()) {
      aside(Drawing.obstacle().orElseThrow());
      return;
    }
    Timeline.Png png = timeline.get();
    html.append("<div class=\"chart\">");
    pins(pins, png.across());
    html.append("<div class=\"readings\">").append(Readings.html(series, png.across()));
    html.append("<img alt=\"Timeline\" src=\"data:image/png;base64,");
    html.append(Base64.getEncoder().encodeToString(png.bytes()))
        .append("\"></div></div><p class=\"key\">");
    key.meanings.forEach(
        (style, meaning) ->
            html.append("<span><i class=\"" + style + "\"></i>" + escape(meaning) + "</span>"));
    html.append("</p>\n");
  }

  /** Pins that would hide each other stand in rows, one above the other. */
  private void pins(List<Pin> pins, LongToDoubleFunction across) {
    List<Double> rowEnds = new ArrayList<>();
    StringBuilder links = new StringBuilder();
    for (Pin pin : pins.stream().sorted(Comparator.comparingLong(Pin::index)).toList()) {
      double left = 100 * across.applyAsDouble(pin.index());
      int row = 0;
      while (row < rowEnds.size() && rowEnds.get(row) > left) {
        row++;
      }
      if (row == rowEnds.size()) {
        rowEnds.add(left);
      }
      rowEnds.set(row, left + PIN_PERCENT);
      links.append(
          String.format(
              Locale.ROOT,
              "<a class=\"pin\" href=\"#%scard%d\" style=\"left:%.2f%%;bottom:%dpx\" title=\"%s\">%2$d</a>",
              part,
              pin.number(),
              left,
              row * PIN_PIXELS,
              escape(Wording.clip(pin.title(), LONGEST_CELL))));
    }
    html.append("<div class=\"pins\" style=\"height:" + rowEnds.size() * PIN_PIXELS + "px\">");
    html.append(links).append("</div>");
  }

  /** A numbered card that a {@link Pin} leads to. */
  void card(int number, String title, String details, Runnable content) {
    html.append(
        "<section id=\""
            + part
            + "card"
            + number
            + "\"><h3><span class=\"pin\">"
            + number
            + "</span>");
    html.append(escape(Wording.clip(title, LONGEST_CELL)));
    element("small", details);
    html.append("</h3>");
    content.run();
    html.append("</section>\n");
  }

  void tiles(List<Tile> tiles) {
    html.append(tiles.isEmpty() ? "" : "<div class=\"tiles\">");
    for (Tile tile : tiles) {
      html.append("<figure><b style=\"color:").append(Ink.css(tile.ink())).append("\">");
      html.append(escape(tile.heading())).append("</b>");
      tile.pictures().forEach(this::picture);
      if (!tile.caption().isEmpty()) {
        element("figcaption", tile.caption());
      }
      html.append("</figure>\n");
    }
    html.append(tiles.isEmpty() ? "" : "</div>");
  }

  void picture(Sketch picture) {
    html.append(picture.svg());
  }

  /** The first {@link #MOST_ROWS} rows. A column that holds only figures is aligned right. */
  void table(List<String> columns, List<List<String>> rows) {
    List<List<String>> shown = rows.subList(0, Math.min(MOST_ROWS, rows.size()));
    String[] styles = new String[columns.size()];
    html.append("<table><tr>");
    for (int c = 0; c < styles.length; c++) {
      int column = c;
      List<String> cells = shown.stream().map(row -> row.get(column)).toList();
      boolean brief = cells.stream().allMatch(cell -> cell.length() <= 26);
      boolean figures = brief && cells.stream().allMatch(FIGURE.asMatchPredicate());
      styles[c] = figures ? ".number" : brief ? ".short" : "";
      element("th" + styles[c], columns.get(c));
    }
    for (List<String> row : shown) {
      html.append("</tr><tr>");
      for (int c = 0; c < styles.length; c++) {
        element("td" + styles[c], Wording.clip(row.get(c), LONGEST_CELL));
      }
    }
    html.append("</tr></table>\n");
    if (shown.size() < rows.size()) {
      aside(Digits.count(rows.size() - shown.size(), "more row") + " left out.");
    }
  }

  /** A table that opens at a click. */
  void foldedTable(String summary, List<String> columns, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      html.append("<details>");
      element("summary", summary);
      table(columns, rows);
      html.append("</details>\n");
    }
  }

  /** Lists the known changes: a few in a line, more in a table. */
  void known(List<KnownChange> undated, Clock clock) {
    List<KnownChange> known =
        undated.stream().map(change -> Wording.dated(change, clock.at(change.index()))).toList();
    if (known.size() > 4) {
      foldedTable(
          Digits.count(known.size(), "known change")
              + (known.size() > Timeline.MOST_MARKS ? ", too many to mark" : ""),
          List.of("Graph", "What happened"),
          known.stream()
              .map(change -> List.of(Wording.number(change.index()), change.label()))
              .toList());
    } else if (!known.isEmpty()) {
      Stream<String> each =
          known.stream().map(at -> at.label() + " (" + Wording.place(at.index(), null) + ")");
      aside("Known: " + String.join("; ", each.toList()) + ".");
    }
  }

  /** Ends the page with the notes, and returns it. */
  String finish(List<String> sourceNotes, List<String> otherNotes) {
    List<String> notes =
        Stream.concat(sourceNotes.stream(), otherNotes.stream()).distinct().toList();
    if (!notes.isEmpty()) {
      element("h2", "Notes");
      within("section", () -> within("ul", () -> notes.forEach(note -> element("li", note))));
    }
    return html.append("</main><script>")
        .append(script)
        .append("</script></body></html>\n")
        .toString();
  }
}
