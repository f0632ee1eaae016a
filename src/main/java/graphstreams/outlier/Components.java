package graphstreams.outlier;

import java.util.Arrays;

/** Union-find over numbered vertices, which refuses to make a component too large. */
final class Components {
  /** A vertex's parent, or for a root minus the size of its component. */
  private final int[] parents;

  Components(int vertices) {
    parents = new int[vertices];
    Arrays.fill(parents, -1);
  }

  int vertexCount() {
    return parents.length;
  }

  int root(int vertex) {
    int root = vertex;
    while (parents[root] >= 0) {
      root = parents[root];
    }
    return root;
  }

  int sizeAt(int root) {
    return -parents[root];
  }

  /** Joins two vertices, unless their component would then have {@code limit} vertices or more. */
  boolean join(int one, int other, int limit) {
    int a = root(one);
    int b = root(other);
    if (a == b) {
      return true;
    }
    int size = sizeAt(a) + sizeAt(b);
    if (size >= limit) {
      return false;
    }
    int larger = sizeAt(a) >= sizeAt(b) ? a : b;
    parents[a + b - larger] = larger;
    parents[larger] = -size;
    return true;
  }
}
