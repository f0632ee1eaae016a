package graphstreams.evaluate;

import graphstreams.Internal;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the heap that an object keeps alive, for a 64-bit JVM with compressed references.
 *
 * <p>MOA's own measure needs a Java agent, and is far too low unless the JDK's packages are opened.
 * This needs neither: it walks the fields of ordinary classes, and sizes the JDK's strings,
 * collections and bit sets by their contents. Any other JDK object counts without what it refers
 * to.
 */
@Internal
public final class HeapSize {
  private static final int HEADER = 12;
  private static final int ARRAY_HEADER = 16;
  private static final int REFERENCE = 4;

  /** A hash table's node and its share of the table. */
  private static final int ENTRY = 38;

  private static final Map<Class<?>, Integer> PRIMITIVES =
      Map.of(
          long.class,
          8,
          double.class,
          8,
          int.class,
          4,
          float.class,
          4,
          short.class,
          2,
          char.class,
          2,
          byte.class,
          1,
          boolean.class,
          1);

  private record Layout(long bytes, List<Field> references) {}

  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          long bytes = HEADER;
          List<Field> references = new ArrayList<>();
          for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
              if (!Modifier.isStatic(field.getModifiers())) {
                bytes += PRIMITIVES.getOrDefault(field.getType(), REFERENCE);
                if (!field.getType().isPrimitive()
                    && !level.getModule().isNamed()
                    && field.trySetAccessible()) {
                  references.add(field);
                }
              }
            }
          }
          return new Layout(aligned(bytes), references);
        }
      };

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> todo = new ArrayDeque<>();

  private HeapSize() {}

  /** The bytes of an object and all that it reaches. No other thread may be changing them. */
  public static long of(Object root) {
    HeapSize walk = new HeapSize();
    walk.reach(root);
    long bytes = 0;
    while (!walk.todo.isEmpty()) {
      bytes += walk.visit(walk.todo.pop());
    }
    return bytes;
  }

  private void reach(@Nullable Object object) {
    if (object != null
        && !(object instanceof Class || object instanceof Enum)
        && seen.add(object)) {
      todo.push(object);
    }
  }

  private long visit(Object object) {
    Class<?> type = object.getClass();
    if (type.isArray()) {
      if (object instanceof Object[] items) {
        Arrays.stream(items).forEach(this::reach);
      }
      long each = PRIMITIVES.getOrDefault(type.getComponentType(), REFERENCE);
      return aligned(ARRAY_HEADER + each * Array.getLength(object));
    }
    Layout layout = LAYOUTS.get(type);
    try {
      for (Field field : layout.references()) {
        reach(field.get(object));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("The field was made accessible", e);
    }
    return layout.bytes() + (type.getModule().isNamed() ? contents(object) : 0);
  }

  private long contents(Object object) {
    if (object instanceof String text) {
      return aligned((long) ARRAY_HEADER + text.length());
    } else if (object instanceof BitSet bits) {
      return (long) ARRAY_HEADER + bits.size() / Byte.SIZE;
    } else if (object instanceof Collection<?> items) {
      items.forEach(this::reach);
      return ARRAY_HEADER + (long) items.size() * (items instanceof Set ? ENTRY : REFERENCE);
    } else if (object instanceof Map<?, ?> map) {
      map.keySet().forEach(this::reach);
      map.values().forEach(this::reach);
      return ARRAY_HEADER + (long) map.size() * ENTRY;
    }
    return 0;
  }

  private static long aligned(long bytes) {
    return (bytes + 7) & ~7L;
  }
}
