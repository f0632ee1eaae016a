package moa.gui.graphs;

import graphstreams.report.draw.Ink;
import graphstreams.report.draw.Sketch;
import graphstreams.report.draw.Tile;
import graphstreams.report.draw.Wording;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.Scrollable;

/** Headings, paragraphs and tiles that flow in rows, as they do in the report. */
final class Gallery extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final int GAP = 8;
  private static final int NARROWEST_TILE = 164;
  private static final int LONGEST_PARAGRAPH = 1200;

  private final Consumer<Throwable> faults;

  /** Counts the contents, so that tiles which are no longer wanted are not drawn or shown. */
  private final AtomicInteger edition = new AtomicInteger();

  private record Painted(Tile tile, List<BufferedImage> images) {}

  Gallery(String name, Consumer<Throwable> faults) {
    super(null);
    this.faults = faults;
    setName(name);
    setBackground(Color.WHITE);
  }

  void clear() {
    edition.incrementAndGet();
    removeAll();
    scrollRectToVisible(new Rectangle());
    revalidate();
    repaint();
  }

  void addHeading(String text) {
    JTextArea heading = Widgets.paragraph(text, Ink.TEXT);
    heading.setFont(heading.getFont().deriveFont(Font.BOLD, 14));
    add(heading);
  }

  /** A paragraph that matters, in larger and darker type. */
  void addText(String text) {
    JTextArea paragraph = Widgets.paragraph(Wording.clip(text, LONGEST_PARAGRAPH), Ink.TEXT);
    paragraph.setFont(paragraph.getFont().deriveFont(13f));
    add(paragraph);
  }

  void addParagraph(String text) {
    if (!text.isEmpty()) {
      add(Widgets.paragraph(Wording.clip(text, LONGEST_PARAGRAPH), Ink.MUTED));
    }
  }

  /** Draws tiles in the background, and puts them here when they are ready. */
  void addTiles(Supplier<List<Tile>> tiles) {
    int asked = edition.get();
    JTextArea place = Widgets.paragraph("Drawing…", Ink.MUTED);
    add(place);
    Background.DRAWING.start(
        () ->
            asked == edition.get()
                ? tiles.get().stream().map(Gallery::painted).toList()
                : List.<Painted>of(),
        ready -> {
          if (asked == edition.get()) {
            ready.forEach(tile -> add(component(tile), getComponentZOrder(place)));
            remove(place);
            revalidate();
            repaint();
          }
        },
        faults);
  }

  private static Painted painted(Tile tile) {
    return new Painted(tile, tile.pictures().stream().map(Sketch::image).toList());
  }

  private static JComponent component(Painted painted) {
    Tile tile = painted.tile();
    List<JComponent> parts = new ArrayList<>();
    parts.add(Widgets.label(tile.heading(), tile.ink(), Font.BOLD, 12));
    painted.images().forEach(image -> parts.add(new Image(image)));
    int width = parts.stream().mapToInt(part -> part.getPreferredSize().width).max().orElse(0);
    JLabel caption =
        Widgets.label(
            Wording.clip(tile.caption(), Math.max(width, NARROWEST_TILE) / 7),
            Ink.MUTED,
            Font.PLAIN,
            11);
    caption.setToolTipText(
        tile.caption().isEmpty() ? null : "<html>" + Wording.escape(tile.caption()));
    parts.add(caption);
    Box box = Box.createVerticalBox();
    box.setName("tile");
    box.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createLineBorder(new Color(Ink.RULE)),
            BorderFactory.createEmptyBorder(6, GAP, 2, GAP)));
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).setAlignmentX(CENTER_ALIGNMENT);
      box.add(parts.get(i));
      box.add(Box.createVerticalStrut(4));
      if (i < 2) {
        box.add(Box.createVerticalGlue());
      }
    }
    return box;
  }

  @Override
  public void doLayout() {
    arrange(getWidth());
  }

  @Override
  public Dimension getPreferredSize() {
    int width = getParent() == null ? getWidth() : getParent().getWidth();
    return new Dimension(width, arrange(width));
  }

  /** Places everything within this width, and returns the height that it takes. */
  private int arrange(int width) {
    int inner = Math.max(NARROWEST_TILE, width - 2 * GAP);
    List<Component> row = new ArrayList<>();
    int x = GAP;
    int top = GAP;
    int height = 0;
    for (Component part : getComponents()) {
      int wide =
          part instanceof JTextArea
              ? inner
              : Math.max(NARROWEST_TILE, part.getPreferredSize().width);
      if (x + wide > GAP + inner && !row.isEmpty()) {
        row.clear();
        x = GAP;
        top += height + GAP;
        height = 0;
      }
      // A paragraph knows its height only once it has a width.
      part.setBounds(x, top, wide, Math.max(1, part.getHeight()));
      height = Math.max(height, part.getPreferredSize().height);
      row.add(part);
      for (Component beside : row) {
        beside.setSize(beside.getWidth(), height);
      }
      x += wide + GAP;
    }
    return top + height + GAP;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension(600, 300);
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return 24;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getPreferredSize().height < getParent().getHeight();
  }

  /** A picture's image at its true size, which is sharp on a dense screen too. */
  private static final class Image extends JComponent {
    private static final long serialVersionUID = 1L;

    private final transient BufferedImage image;

    Image(BufferedImage image) {
      this.image = image;
      Dimension size =
          new Dimension(image.getWidth() / Sketch.SCALE, image.getHeight() / Sketch.SCALE);
      setPreferredSize(size);
      setMinimumSize(size);
      setMaximumSize(size);
    }

    @Override
    protected void paintComponent(Graphics g) {
      ((Graphics2D) g)
          .setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      g.drawImage(image, 0, 0, getWidth(), getHeight(), null);
    }
  }
}
