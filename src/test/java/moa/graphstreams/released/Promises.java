package moa.graphstreams.released;

import com.github.javacliparser.MultiChoiceOption;
import com.github.javacliparser.Option;
import graphstreams.Internal;
import graphstreams.testing.OurClasses;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import moa.options.OptionHandler;

/**
 * Lists what the build in the current folder promises, a line for each thing. The list that a
 * release gives is kept in {@code src/test/resources/released}, and every later list must hold it.
 */
public final class Promises {
  private static final Pattern QUOTED = Pattern.compile("`([\\w.]+)`");
  private static final List<String> FLINK = List.of("KeyedGraph", "KeyedChange");

  private final SortedSet<String> lines = new TreeSet<>();

  private Promises() {}

  /** Writes the list to the file named. */
  public static void main(String[] arguments) throws Exception {
    Files.write(Path.of(arguments[0]), list(Files.createTempDirectory("promises")));
    System.exit(0);
  }

  /** The list; the tasks that show the output columns write into the folder. */
  static SortedSet<String> list(Path scratch) throws Exception {
    Promises promises = new Promises();
    for (String name : apiClasses()) {
      promises.addType(Class.forName(name));
    }
    promises.addFlink();
    for (Class<? extends OptionHandler> type : OurClasses.of(OptionHandler.class)) {
      promises.addOptions(type);
    }
    promises.addStoredFiles();
    promises.lines.addAll(OutputColumns.list(scratch));
    return promises.lines;
  }

  /** The classes in the table of {@code docs/api.md}. */
  public static List<String> apiClasses() throws IOException {
    String page = Files.readString(Path.of("docs/api.md"));
    List<String> names = new ArrayList<>();
    for (String row : page.substring(page.indexOf("## What is API")).split("\n")) {
      if (row.startsWith("| `")) {
        List<String> words = QUOTED.matcher(row).results().map(word -> word.group(1)).toList();
        words.stream().skip(1).forEach(name -> names.add(words.get(0) + "." + name));
      }
    }
    return names;
  }

  private void addType(Class<?> type) {
    String name = type.getName();
    lines.add("type " + name);
    List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    for (Class<?> up = type; up != null && isOurs(up); up = up.getSuperclass()) {
      members.addAll(List.of(up.getDeclaredMethods()));
      members.addAll(List.of(up.getDeclaredFields()));
      addInterfaces(name, up);
      if (up.getSuperclass() != null) {
        lines.add("is " + name + " " + up.getSuperclass().getName());
      }
    }
    members.stream()
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !isInternal((AnnotatedElement) member))
        .forEach(member -> addMember(type, member));
    if (!Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors())
                .anyMatch(made -> isVisible(made.getModifiers())))) {
      // One line for them all, as a new abstract method breaks a user's subclass.
      lines.add(
          "extend "
              + name
              + " by writing "
              + members.stream()
                  .filter(member -> Modifier.isAbstract(member.getModifiers()))
                  .map(Member::getName)
                  .sorted()
                  .toList());
    }
    Stream.of(type.getDeclaredClasses())
        .filter(nested -> isVisible(nested.getModifiers()) && !isInternal(nested))
        .forEach(this::addType);
  }

  private void addInterfaces(String name, Class<?> type) {
    for (Class<?> parent : type.getInterfaces()) {
      lines.add("is " + name + " " + parent.getName());
      addInterfaces(name, parent);
    }
  }

  private void addMember(Class<?> type, Member member) {
    String whole =
        member instanceof Executable code
            ? code.toGenericString()
            : ((Field) member).toGenericString();
    String signature =
        whole
            .replace(
                member.getDeclaringClass().getName() + "." + member.getName(), member.getName())
            .replaceAll("\\b(final|abstract|default|synchronized) ", "");
    lines.add("member " + type.getName() + " " + signature);
  }

  private void addFlink() {
    try {
      for (String name : FLINK) {
        addType(Class.forName("graphstreamsflink." + name));
      }
      Class<?> operator = Class.forName("graphstreamsflink.DetectorOperator");
      addMember(operator, operator.getField("NOTES"));
      Stream.of(operator.getMethods())
          .filter(method -> method.getName().equals("watch"))
          .forEach(method -> addMember(operator, method));
    } catch (ReflectiveOperationException withoutTheFlinkProfile) {
      // With the profile, the lines are missed.
    }
  }

  private void addOptions(Class<? extends OptionHandler> type) throws ReflectiveOperationException {
    String name = type.getName();
    OptionHandler handler = type.getConstructor().newInstance();
    lines.add("type " + name);
    for (Field field : type.getFields()) {
      field.setAccessible(true);
      if (field.get(handler) instanceof Option option) {
        String head = "option " + name + " -" + option.getName();
        lines.add(head + " is -" + option.getCLIChar());
        lines.add(head + " in " + field.getType().getName() + " " + field.getName());
        lines.add(
            head + " by default '" + Objects.toString(option.getDefaultCLIString(), "") + "'");
        if (option instanceof MultiChoiceOption choice) {
          String[] labels = choice.getOptionLabels();
          IntStream.range(0, labels.length)
              .forEach(i -> lines.add(head + " takes " + labels[i] + " as choice " + i));
        }
      }
    }
  }

  private void addStoredFiles() throws Exception {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/stored"))) {
      for (Path file : files.toList()) {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
        lines.add("stored " + file.getFileName() + " " + HexFormat.of().formatHex(digest, 0, 8));
      }
    }
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().matches("graphstreams.*|moa\\..*(Graph|graphstreams).*");
  }

  private static boolean isInternal(AnnotatedElement part) {
    return part.isAnnotationPresent(Internal.class);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
