package graphstreams.report.draw;

import graphstreams.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Places the vertices of a small network, in pixels: by stress majorisation (Gansner, Koren and
 * North, 2004) from a few fixed starts, turned to lie flat, with overlapping labels pushed apart.
 * Separate parts lie one below the other. It takes cubic time.
 */
final class NetworkLayout {
  private static final int STARTS = 4;
  private static final int SWEEPS = 80;
  private static final double GAP = 6;

  final double[] x;
  final double[] y;
  private final int size;
  private final double[][] wanted;

  /** For vertices of these widths and this height, and edges that show about this length. */
  NetworkLayout(Graph graph, double[] widths, double height, double bareLength) {
    size = graph.vertexCount();
    wanted = distances(graph, widths, bareLength);
    x = new double[size];
    y = new double[size];
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < STARTS; start++) {
      double[] xs = new double[size];
      double[] ys = new double[size];
      double stress = relax(start, xs, ys);
      if (stress < least) {
        least = stress;
        System.arraycopy(xs, 0, x, 0, size);
        System.arraycopy(ys, 0, y, 0, size);
      }
    }
    stackParts(height);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      clearEdges(graph, widths, height);
    }
    separate(widths, height);
  }

  /** Edges at a hub are longer, to make room. Separate parts are infinitely far apart. */
  private static double[][] distances(Graph graph, double[] widths, double bareLength) {
    int n = graph.vertexCount();
    double[][] far = new double[n][n];
    for (int v = 0; v < n; v++) {
      Arrays.fill(far[v], Double.POSITIVE_INFINITY);
      far[v][v] = 0;
    }
    int[] degree = new int[n];
    for (int e = 0; e < graph.edgeCount(); e++) {
      degree[graph.source(e)]++;
      degree[graph.target(e)]++;
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      int a = graph.source(e);
      int b = graph.target(e);
      if (a != b) {
        double length = bareLength + (widths[a] + widths[b]) / 2;
        far[a][b] = length * Math.min(1.6, 0.9 + 0.025 * (degree[a] + degree[b]));
        far[b][a] = far[a][b];
      }
    }
    for (int via = 0; via < n; via++) {
      for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++) {
          far[a][b] = Math.min(far[a][b], far[a][via] + far[via][b]);
        }
      }
    }
    return far;
  }

  /** Returns the stress of the places that it finds from one start. */
  private double relax(int start, double[] xs, double[] ys) {
    for (int v = 0; v < size; v++) {
      double angle = v * (start == 0 ? 2 * Math.PI / size : start + 0.4);
      xs[v] = (100 + v) * StrictMath.cos(angle);
      ys[v] = (100 + v) * StrictMath.sin(angle);
    }
    double stress = 0;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      stress = 0;
      for (int a = 0; a < size; a++) {
        double sumX = 0;
        double sumY = 0;
        double weights = 0;
        for (int b = 0; b < size; b++) {
          if (b != a && Double.isFinite(wanted[a][b])) {
            double dx = xs[a] - xs[b];
            double dy = ys[a] - ys[b];
            double distance = Math.max(1e-6, Math.sqrt(dx * dx + dy * dy));
            double weight = 1 / (wanted[a][b] * wanted[a][b]);
            sumX += weight * (xs[b] + wanted[a][b] * dx / distance);
            sumY += weight * (ys[b] + wanted[a][b] * dy / distance);
            weights += weight;
            stress += weight * (distance - wanted[a][b]) * (distance - wanted[a][b]);
          }
        }
        if (weights > 0) {
          xs[a] = sumX / weights;
          ys[a] = sumY / weights;
        }
      }
    }
    return stress;
  }

  private void stackParts(double height) {
    double top = 0;
    for (double[] from : wanted) {
      int[] part = IntStream.range(0, size).filter(v -> Double.isFinite(from[v])).toArray();
      // Each part is placed once: when its first vertex comes up.
      if (from[part[0]] == 0) {
        layFlat(part);
        double shift = top - Arrays.stream(part).mapToDouble(v -> y[v]).min().orElseThrow();
        for (int v : part) {
          y[v] += shift;
          top = Math.max(top, y[v] + height + 2 * GAP);
        }
      }
    }
  }

  /** Centres a part, and turns its longest axis to the horizontal. */
  private void layFlat(int[] part) {
    double meanX = Arrays.stream(part).mapToDouble(v -> x[v]).average().orElseThrow();
    double meanY = Arrays.stream(part).mapToDouble(v -> y[v]).average().orElseThrow();
    double wider = 0;
    double slant = 0;
    for (int v : part) {
      x[v] -= meanX;
      y[v] -= meanY;
      wider += x[v] * x[v] - y[v] * y[v];
      slant += 2 * x[v] * y[v];
    }
    double angle = StrictMath.atan2(slant, wider) / 2;
    for (int v : part) {
      double turned = x[v] * StrictMath.cos(angle) + y[v] * StrictMath.sin(angle);
      y[v] = y[v] * StrictMath.cos(angle) - x[v] * StrictMath.sin(angle);
      x[v] = turned;
    }
  }

  /** Nudges vertices off the edges of others, which would seem to end at them. */
  private void clearEdges(Graph graph, double[] widths, double height) {
    for (int e = 0; e < graph.edgeCount(); e++) {
      int a = graph.source(e);
      int b = graph.target(e);
      double length = Math.sqrt((x[b] - x[a]) * (x[b] - x[a]) + (y[b] - y[a]) * (y[b] - y[a]));
      double dx = (x[b] - x[a]) / length;
      double dy = (y[b] - y[a]) / length;
      for (int v = 0; v < size && length > 0; v++) {
        double along = (x[v] - x[a]) * dx + (y[v] - y[a]) * dy;
        double aside = (y[v] - y[a]) * dx - (x[v] - x[a]) * dy;
        double room = (Math.abs(dy) * widths[v] + Math.abs(dx) * height) / 2 + GAP;
        if (v != a && v != b && along > 0 && along < length && Math.abs(aside) < room) {
          double push = Math.copySign(room - Math.abs(aside), aside) / 4;
          x[v] -= push * dy;
          y[v] += push * dx;
          for (int end : new int[] {a, b}) {
            x[end] += push * dy / 2;
            y[end] -= push * dx / 2;
          }
        }
      }
    }
  }

  private void separate(double[] widths, double height) {
    boolean moved = true;
    for (int sweep = 0; moved && sweep < 10 * SWEEPS; sweep++) {
      moved = false;
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < a; b++) {
          double overlapX = (widths[a] + widths[b]) / 2 + GAP - Math.abs(x[a] - x[b]);
          double overlapY = height + GAP - Math.abs(y[a] - y[b]);
          if (overlapX > 1 && overlapY > 1) {
            double[] along = overlapX < overlapY ? x : y;
            double push = Math.copySign(Math.min(overlapX, overlapY) / 2, along[a] - along[b]);
            along[a] += push;
            along[b] -= push;
            moved = true;
          }
        }
      }
    }
  }
}
