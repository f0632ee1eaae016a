package moa.graphstreams.cli;

import graphstreams.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import moa.options.ClassOption;
import moa.options.OptionHandler;
import moa.tasks.Task;

/**
 * Finds classes by the names that users give. Jars are listed only for help and after a failure,
 * and never with MOA's discovery, which takes seconds to initialise every class.
 */
final class Classes {
  /** How MOA starts its message for an unknown name. */
  static final String NOT_FOUND = "Class not found: ";

  private Classes() {}

  /** A new object of the class that MOA would take this name for. */
  static Object create(String name, Class<?> type) {
    try {
      return ClassOption.cliStringToObject(name, type, null);
    } catch (Exception e) {
      boolean exists = e.getMessage() == null || !e.getMessage().startsWith(NOT_FOUND);
      if (exists && e.getCause() != null) {
        throw new InputException(name + " cannot be used: " + Faults.rootCause(e), e);
      }
      throw new InputException(advice(name, type, exists), e);
    }
  }

  /** The classes that have options and this name, with or without their package, in any case. */
  static List<Class<?>> named(String name) {
    // A user's own class is in neither jar, and so is found only by its full name.
    Optional<Class<?>> byFullName = load(name);
    if (byFullName.isPresent()) {
      return List.of(byFullName.get());
    }
    String simple = name.substring(name.lastIndexOf('.') + 1);
    List<Class<?>> found =
        usable(full -> full.substring(full.lastIndexOf('.') + 1).equalsIgnoreCase(simple));
    List<Class<?>> exact =
        found.stream().filter(type -> ("." + type.getName()).endsWith("." + name)).toList();
    return exact.isEmpty() ? found : exact;
  }

  /** MOA's classes and ours that have options and can be made, by their simple names. */
  static List<Class<?>> usable(Predicate<String> fullName) {
    return Stream.of(Classes.class, Task.class)
        .map(Classes::home)
        .distinct()
        .flatMap(home -> entries(home).stream())
        .filter(
            entry -> entry.startsWith("moa/") && entry.endsWith(".class") && !entry.contains("$"))
        .map(entry -> entry.substring(0, entry.lastIndexOf('.')).replace('/', '.'))
        .filter(fullName)
        .<Class<?>>flatMap(name -> load(name).stream())
        .sorted(
            Comparator.<Class<?>, String>comparing(Class::getSimpleName)
                .thenComparing(Class::getName))
        .toList();
  }

  /** The files in the jar or the folder that this program came from. */
  static List<String> ownFiles() {
    return entries(home(Classes.class));
  }

  /** Why a name does not give a class of this type, and the spelling that would. */
  static String advice(String name, Class<?> type, boolean exists) {
    String kind =
        type == Task.class
            ? "task or example"
            : type == OptionHandler.class ? "class" : type.getSimpleName();
    List<Class<?>> namesakes = named(name);
    List<String> spellings =
        namesakes.stream()
            .filter(type::isAssignableFrom)
            .map(found -> ClassOption.classToCLIString(found, type))
            .toList();
    if (!spellings.isEmpty()) {
      return "'" + name + "' is not found here: write " + String.join(" or ", spellings);
    }
    return exists || !namesakes.isEmpty()
        ? name + " cannot stand here, where a " + kind + " is needed; see: help " + name
        : "there is no " + kind + " named '" + name + "'; see: help";
  }

  private static Optional<Class<?>> load(String name) {
    try {
      Class<?> type = Class.forName(name, false, Classes.class.getClassLoader());
      int modifiers = type.getConstructor().getDeclaringClass().getModifiers();
      return OptionHandler.class.isAssignableFrom(type)
              && Modifier.isPublic(modifiers)
              && !Modifier.isAbstract(modifiers)
          ? Optional.of(type)
          : Optional.empty();
    } catch (ReflectiveOperationException | LinkageError unusable) {
      return Optional.empty();
    }
  }

  private static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("No path leads to " + type, e);
    }
  }

  private static List<String> entries(Path home) {
    try {
      if (Files.isDirectory(home)) {
        try (Stream<Path> files = Files.walk(home)) {
          return files.map(file -> home.relativize(file).toString().replace('\\', '/')).toList();
        }
      }
      try (ZipFile jar = new ZipFile(home.toFile())) {
        return jar.stream().map(ZipEntry::getName).toList();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
