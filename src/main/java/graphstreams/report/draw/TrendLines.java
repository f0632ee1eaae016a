package graphstreams.report.draw;

import graphstreams.drift.miners.Trend;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.LongToDoubleFunction;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.ui.RectangleAnchor;
import org.jfree.ui.RectangleInsets;

/** The panel of a {@link Timeline} that shows the shares of a few patterns, a line for each. */
final class TrendLines {
  static final int HEIGHT = 250;
  static final String TITLE = "the share of graphs that hold each pattern, in a sample";

  /** From the palette of Okabe and Ito, which colour-blind readers can tell apart. */
  private static final int[] INKS = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x3b3b3b};

  private static final int LONGEST_NAME = 24;

  private TrendLines() {}

  /** From 0%, with room above the lines for the title and the legend. */
  static NumberAxis axis(List<Trend> trends) {
    double most =
        trends.stream()
            .flatMap(trend -> trend.points().stream())
            .mapToDouble(Trend.Point::share)
            .max()
            .orElse(0);
    NumberAxis axis = new NumberAxis();
    axis.setNumberFormatOverride(
        new DecimalFormat("0.##%", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.setRange(0, most > 0 ? 1.24 * most : 1);
    if (most > 0.8) {
      // Finer ticks would go on past 100%.
      axis.setTickUnit(new NumberTickUnit(0.25));
    }
    return axis;
  }

  /** Draws the trends, given the place of each graph on the horizontal axis. */
  static void draw(List<Trend> trends, XYPlot panel, LongToDoubleFunction places) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    lines.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
    lines.setLegendItemLabelGenerator(
        (dataset, t) -> Wording.clip(trends.get(t).pattern().toString(), LONGEST_NAME));
    for (int t = 0; t < trends.size(); t++) {
      XYSeries line = new XYSeries(t, false);
      trends.get(t).points().forEach(at -> line.add(places.applyAsDouble(at.index()), at.share()));
      data.addSeries(line);
      lines.setSeriesPaint(t, new Color(INKS[t % INKS.length]));
      lines.setSeriesStroke(t, new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }
    panel.setDataset(data);
    panel.setRenderer(lines);
    LegendTitle legend = new LegendTitle(lines);
    legend.setItemFont(Raster.FONT.deriveFont(11f));
    legend.setItemPaint(new Color(Ink.TEXT));
    legend.setItemLabelPadding(new RectangleInsets(0, 3, 0, 10));
    legend.setBackgroundPaint(new Color(255, 255, 255, 220));
    XYTitleAnnotation placed =
        new XYTitleAnnotation(0.004, 0.925, legend, RectangleAnchor.TOP_LEFT);
    placed.setMaxWidth(0.99);
    panel.addAnnotation(placed);
  }
}
