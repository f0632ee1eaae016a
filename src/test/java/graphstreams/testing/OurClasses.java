package graphstreams.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The classes that this project adds to MOA. */
public final class OurClasses {
  private static final Path CLASSES = Path.of("target", "classes");

  private OurClasses() {}

  /** The public, concrete ones of a type, by name. */
  public static <T> List<Class<? extends T>> of(Class<T> type) {
    try (Stream<Path> files = Files.walk(CLASSES.resolve("moa"))) {
      return files
          .map(file -> CLASSES.relativize(file).toString().replaceAll("[/\\\\]", "."))
          .filter(name -> name.matches("[\\w.]+\\.class"))
          .map(name -> load(name.substring(0, name.lastIndexOf('.'))))
          .filter(type::isAssignableFrom)
          .filter(found -> Modifier.isPublic(found.getModifiers()))
          .filter(found -> !Modifier.isAbstract(found.getModifiers()))
          .sorted(Comparator.comparing(Class::getSimpleName))
          .<Class<? extends T>>map(found -> found.asSubclass(type))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
