package graphstreams.report.draw;

import graphstreams.Internal;
import graphstreams.drift.Change;
import graphstreams.evaluate.Trial;
import graphstreams.graph.KnownChange;
import graphstreams.run.RunRecord;
import graphstreams.run.ScoringRecord;
import graphstreams.run.Series;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.RangeType;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jfree.ui.Layer;
import org.jfree.ui.RectangleAnchor;
import org.jfree.ui.RectangleEdge;
import org.jfree.ui.RectangleInsets;

/**
 * A JFreeChart plot along a stream, with its alarms and known changes. It needs AWT and a font: see
 * {@link Drawing}. Used by one thread at a time.
 */
@Internal
public final class Timeline {
  /** More known changes or warnings than this would hide the curve, and are not marked. */
  public static final int MOST_MARKS = 200;

  /** A measure of this name is drawn across the first one. */
  public static final String THRESHOLD = "threshold";

  /** A measure whose name is one of these and another measure's is drawn beside that one. */
  private static final String EXPECTED = "expected ";

  private static final String LASTING = "lasting ";

  private static final int WIDTH = 1040;
  private static final Stroke THIN = new BasicStroke(1);
  private static final Stroke SOLID =
      new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
  private static final Stroke DASHED =
      new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {5, 4}, 0);

  private final StreamAxis places;
  private final CombinedDomainXYPlot plot;
  private final List<XYPlot> panels = new ArrayList<>();
  private final ValueMarker highlight =
      new ValueMarker(Double.NaN, new Color(Ink.tint(Ink.WARNING, 0.35)), new BasicStroke(13));
  private int height = 50;

  /**
   * A timeline as a PNG file.
   *
   * @param bytes the file
   * @param across where a graph stands, as a share of the picture's width
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only passed on, never compared.
  public record Png(byte[] bytes, LongToDoubleFunction across) {}

  private Timeline(long graphs, List<Series.Point> points) {
    places = new StreamAxis(graphs, points);
    plot = new CombinedDomainXYPlot(styled(places.axis()));
    plot.setGap(10);
    plot.setInsets(new RectangleInsets(6, 2, 2, 22));
  }

  /** A detector's first measures, its changes and the known ones. */
  public static Timeline of(RunRecord record) {
    List<Series.Point> first = record.series().values().iterator().next();
    Timeline timeline = new Timeline(record.status().graphs(), first);
    if (!record.trends().isEmpty()) {
      XYPlot panel = timeline.addPanel(TrendLines.axis(record.trends()), TrendLines.HEIGHT);
      TrendLines.draw(record.trends(), panel, timeline::at);
      addTitle(panel, TrendLines.TITLE);
    }
    Map<String, List<Series.Point>> series = record.series();
    List<String> measures = new ArrayList<>(series.keySet());
    // Without weights, the weight is the number of links again.
    if (series.containsKey("weight") && series.get("weight").equals(series.get("links"))) {
      measures.remove("weight");
    }
    series.keySet().forEach(name -> measures.removeAll(List.of(EXPECTED + name, LASTING + name)));
    Meanings.curves(measures).entrySet().stream()
        .limit(record.trends().isEmpty() ? Long.MAX_VALUE : 1)
        .forEach(curve -> timeline.addMeasure(curve.getKey(), curve.getValue(), series));
    timeline.addThreshold(series.getOrDefault(THRESHOLD, List.of()));
    for (Change change : record.changes()) {
      if (change.isDrift()) {
        timeline.shade(change.start(), change.index(), Ink.ALARM);
        timeline.mark(change.index(), Ink.ALARM, SOLID);
      } else if (change.isAlarm()) {
        timeline.mark(change.index(), Ink.EVENT, record.alarmCount() > MOST_MARKS ? THIN : SOLID);
      } else if (record.count(change.kind()) <= MOST_MARKS) {
        int ink = change.kind() == Change.Kind.WARNING ? Ink.WARNING : Ink.BEFORE;
        timeline.mark(change.index(), ink, THIN);
      }
    }
    timeline.markKnown(record.status().knownChanges());
    return timeline;
  }

  /** Outlier scores with their threshold, and a dot on each of the strangest graphs. */
  public static Timeline of(ScoringRecord record) {
    Timeline timeline = new Timeline(record.status().graphs(), record.scores());
    XYPlot panel = timeline.addCurve("score: higher is stranger", record.scores());
    timeline.addThreshold(record.thresholds());
    XYSeries strangest = new XYSeries("strangest", false);
    record.strangest().forEach(at -> strangest.add(timeline.at(at.index()), at.score().score()));
    XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
    dots.setSeriesPaint(0, new Color(Ink.ALARM));
    dots.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
    add(panel, strangest, dots);
    timeline.height += 60;
    timeline.markKnown(record.status().knownChanges());
    return timeline;
  }

  /** A row of alarms for each of these runs on one stream, and the time in which one is a hit. */
  public static Timeline of(List<Trial> trials, long tolerance) {
    Trial any = trials.get(0);
    Timeline timeline = new Timeline(any.graphs(), List.of());
    SymbolAxis names =
        new SymbolAxis(
            null, trials.stream().map(t -> Wording.clip(t.detector(), 44)).toArray(String[]::new));
    names.setGridBandsVisible(false);
    names.setInverted(true);
    names.setRange(-0.6, trials.size() - 0.4);
    XYPlot panel = timeline.addPanel(names, 24 * trials.size());
    XYSeries alarms = new XYSeries("alarms", false);
    for (int row = 0; row < trials.size(); row++) {
      long lastPixel = -1;
      for (long alarm : trials.get(row).alarms()) {
        if (WIDTH * alarm / any.graphs() > lastPixel) {
          lastPixel = WIDTH * alarm / any.graphs();
          alarms.add(timeline.at(alarm), row);
        }
      }
    }
    XYLineAndShapeRenderer ticks = new XYLineAndShapeRenderer(false, true);
    ticks.setSeriesPaint(0, new Color(Ink.ALARM));
    ticks.setSeriesShape(0, new Rectangle2D.Double(-1, -7, 2, 14));
    add(panel, alarms, ticks);
    if (any.changes().size() <= MOST_MARKS) {
      any.changes().forEach(at -> timeline.shade(at.index(), at.index() + tolerance, Ink.LINE));
    }
    timeline.markKnown(any.changes());
    return timeline;
  }

  /** Draws a chart of nothing much, so that the next one finds its classes loaded. */
  public static void rehearse() {
    Timeline timeline = new Timeline(2, List.of());
    timeline.addCurve("", List.of(new Series.Point(1, null, 1, 1, 1, 1)));
    timeline.mark(1, Ink.ALARM, DASHED);
    timeline.png();
  }

  /** The plot, for a chart in a window. */
  public XYPlot plot() {
    return plot;
  }

  /** The place of a graph on the plot's horizontal axis. */
  public double at(long index) {
    return places.at(index);
  }

  /** Makes one place stand out, in place of any before. */
  public void highlight(long index) {
    highlight.setValue(at(index));
  }

  /** Draws the timeline for a page. */
  public Png png() {
    PlotRenderingInfo info = new ChartRenderingInfo().getPlotInfo();
    BufferedImage image =
        Raster.paint(
            WIDTH,
            height,
            g -> plot.draw(g, new Rectangle2D.Double(0, 0, WIDTH, height), null, null, info));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Rectangle2D area = info.getDataArea();
    return new Png(
        bytes.toByteArray(),
        index -> plot.getDomainAxis().valueToJava2D(at(index), area, RectangleEdge.BOTTOM) / WIDTH);
  }

  /** A measure's curve, with its forecast or its lasting form in grey behind it. */
  private void addMeasure(String name, String title, Map<String, List<Series.Point>> series) {
    List<Series.Point> forecast = series.get(EXPECTED + name);
    List<Series.Point> lasting = series.get(LASTING + name);
    XYPlot panel =
        addCurve(
            title + (lasting == null ? "" : "; grey is that of a drift"),
            Objects.requireNonNull(series.get(name)),
            panels.isEmpty() || forecast != null);
    List<Series.Point> grey = forecast == null ? lasting : forecast;
    if (grey != null) {
      addLine(panel, grey, Ink.BEFORE);
      panel.setDatasetRenderingOrder(DatasetRenderingOrder.REVERSE);
    }
  }

  /** The mean as a line, and where a point stands for several values, their range as a band. */
  private XYPlot addCurve(String name, List<Series.Point> points) {
    return addCurve(name, points, panels.isEmpty());
  }

  private XYPlot addCurve(String name, List<Series.Point> points, boolean tall) {
    YIntervalSeries curve = new YIntervalSeries(name, false, true);
    for (Series.Point point : points) {
      if (point.count() > 0) {
        curve.add(at(point.index()), point.mean(), point.low(), point.high());
      }
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(curve);
    DeviationRenderer renderer = new DeviationRenderer(true, curve.getItemCount() <= 40);
    renderer.setSeriesPaint(0, new Color(Ink.LINE));
    renderer.setSeriesFillPaint(0, new Color(Ink.LINE));
    renderer.setSeriesStroke(0, curve.getItemCount() > 400 ? THIN : SOLID);
    renderer.setSeriesShape(0, new Ellipse2D.Double(-2, -2, 4, 4));
    renderer.setAlpha(0.2f);
    NumberAxis values = new NumberAxis();
    values.setNumberFormatOverride(
        new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    if (points.stream().noneMatch(point -> point.low() < 0 || point.high() > 0)) {
      // JFreeChart would spread its ticks over a hundred-millionth, and write each as 0 or -0.
      values.setRangeType(RangeType.POSITIVE);
      values.setAutoRangeMinimumSize(1);
    }
    values.setUpperMargin(tall ? 0.16 : 0.45);
    XYPlot panel = addPanel(values, tall ? 160 : 70);
    panel.setDataset(data);
    panel.setRenderer(renderer);
    addTitle(panel, name);
    return panel;
  }

  private static void addTitle(XYPlot panel, String name) {
    TextTitle title = new TextTitle(Wording.clip(name, 100), Raster.FONT.deriveFont(12f));
    title.setPaint(new Color(Ink.LINE));
    title.setBackgroundPaint(new Color(255, 255, 255, 220));
    panel.addAnnotation(new XYTitleAnnotation(0.004, 1, title, RectangleAnchor.TOP_LEFT));
  }

  private void addThreshold(List<Series.Point> points) {
    addLine(panels.get(0), points, Ink.WARNING);
  }

  private void addLine(XYPlot panel, List<Series.Point> points, int ink) {
    XYSeries means = new XYSeries("line", false);
    points.forEach(point -> means.add(at(point.index()), point.mean()));
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
    line.setSeriesPaint(0, new Color(ink));
    line.setSeriesStroke(0, ink == Ink.WARNING || points.size() <= 400 ? SOLID : THIN);
    add(panel, means, line);
  }

  private XYPlot addPanel(ValueAxis values, int pixels) {
    XYPlot panel = new XYPlot(null, null, styled(values), null);
    panel.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    panel.setOutlineVisible(false);
    panel.setDomainGridlinesVisible(false);
    panel.setRangeGridlinePaint(new Color(Ink.RULE));
    panel.setRangeGridlineStroke(THIN);
    panel.addDomainMarker(highlight, Layer.BACKGROUND);
    panels.add(panel);
    plot.add(panel, pixels);
    height += pixels;
    return panel;
  }

  private static void add(XYPlot panel, XYSeries series, XYLineAndShapeRenderer renderer) {
    int place = panel.getDataset() == null ? 0 : panel.getDatasetCount();
    panel.setDataset(place, new XYSeriesCollection(series));
    panel.setRenderer(place, renderer);
  }

  private void markKnown(List<KnownChange> known) {
    if (known.size() <= MOST_MARKS) {
      known.forEach(change -> mark(change.index(), Ink.TEXT, DASHED));
    }
  }

  private void mark(long index, int ink, Stroke stroke) {
    for (XYPlot panel : panels) {
      panel.addDomainMarker(new ValueMarker(at(index), new Color(ink), stroke), Layer.BACKGROUND);
    }
  }

  private void shade(long from, long to, int ink) {
    for (XYPlot panel : from < to ? panels : List.<XYPlot>of()) {
      IntervalMarker band = new IntervalMarker(at(from), at(to), new Color(Ink.tint(ink, 0.5)));
      band.setAlpha(0.2f);
      band.setOutlinePaint(null);
      panel.addDomainMarker(band, Layer.BACKGROUND);
    }
  }

  private static ValueAxis styled(ValueAxis axis) {
    axis.setLabelFont(Raster.FONT);
    axis.setLabelPaint(new Color(Ink.MUTED));
    axis.setTickLabelFont(Raster.FONT);
    axis.setTickLabelPaint(new Color(Ink.MUTED));
    axis.setAxisLinePaint(new Color(Ink.BEFORE));
    axis.setTickMarkPaint(new Color(Ink.BEFORE));
    if (axis.getLabel() != null) {
      axis.setTickLabelInsets(new RectangleInsets(2, 14, 2, 14));
    }
    return axis;
  }
}
