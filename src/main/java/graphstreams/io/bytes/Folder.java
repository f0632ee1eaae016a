package graphstreams.io.bytes;

import graphstreams.InputException;
import graphstreams.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder, or an archive of several data files. What describes the data, such as a README, and
 * what systems leave behind are no data files.
 *
 * @param files the data files, as {@link Input#open} takes them, with 9 before 10
 * @param others how many other files are in sight
 */
@Internal
public record Folder(String name, List<String> files, int others) {
  private static final int MOST_LISTED = 4;
  private static final int MOST_DEPTH = 4;

  /** Each file of a tar archive costs a pass over it. This is the most that they may add up to. */
  private static final long MOST_TAR_BYTES = 1L << 30;

  /** The folder of this name; null for one file, and for an archive of one. */
  public static @Nullable Folder of(String file) {
    if (!Input.isPath(file) || Input.isLive(file) || !Files.exists(Input.path(file))) {
      return null;
    }
    Path path = Input.path(file);
    try {
      boolean folder = Files.isDirectory(path);
      List<String> all = folder ? listing(path, MOST_DEPTH) : members(file, path);
      if (!folder && all.size() < 2) {
        return null;
      }
      List<String> data =
          all.stream()
              .filter(Folder::isData)
              .sorted(Comparator.comparing(Folder::padded).thenComparing(Comparator.naturalOrder()))
              .map(member -> file.endsWith("/") ? file + member : file + "/" + member)
              .toList();
      if (folder && data.isEmpty()) {
        throw new InputException(file + " is a folder with no data file in it");
      }
      int others = (int) all.stream().filter(Folder::isVisible).count() - data.size();
      return folder || data.size() > 1 ? new Folder(file, data, others) : null;
    } catch (IOException e) {
      throw Input.failure(file, e);
    } catch (RuntimeException e) {
      throw Input.failure(file, Unpacking.checked(e));
    }
  }

  /** A file's name without the folders above it. */
  public static String baseName(String file) {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }

  /** In lower case, and without that of the compression; empty if there is none. */
  public static String extension(String file) {
    String name =
        baseName(file).toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2|xz|zst|zip)$", "");
    int dot = name.endsWith(".cmty.txt") ? name.lastIndexOf(".cmty") : name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1);
  }

  /** The refusal of files that do not belong together, for this reason. */
  public InputException chooseOne(String reason) {
    return new InputException(name + " " + reason + ": name one of them, such as " + listed(files));
  }

  /** The file of an archive that was asked for, or else its only data file. */
  static String choose(String archive, List<String> files, String wanted) {
    if (files.contains(wanted)) {
      return wanted;
    }
    List<String> data = files.stream().filter(Folder::isData).toList();
    data = data.isEmpty() ? files.stream().filter(Folder::isVisible).toList() : data;
    if (data.isEmpty()) {
      throw new InputException(archive + " is an archive with no file in it");
    }
    if (!wanted.isEmpty()) {
      throw new InputException(archive + ": no such file; the archive has " + listed(data));
    }
    if (data.size() > 1) {
      throw new InputException(
          archive
              + " is an archive of several files: unpack it first, or add /FILE to its name; it has "
              + listed(data));
    }
    return data.get(0);
  }

  static boolean isVisible(String file) {
    return !file.startsWith("__MACOSX/") && !baseName(file).startsWith(".");
  }

  static boolean isData(String file) {
    return isVisible(file) && !Names.ABOUT.matcher(baseName(file)).matches();
  }

  private static String listed(List<String> files) {
    return files.stream()
            .limit(MOST_LISTED)
            .map(file -> file.replaceAll("\\p{Cc}", " "))
            .collect(Collectors.joining(", "))
        + (files.size() > MOST_LISTED ? ", ..." : "");
  }

  /** The files at the top, or if none of those is data, the files of the folders below. */
  private static List<String> listing(Path folder, int depth) throws IOException {
    List<Path> entries;
    try (Stream<Path> all = Files.list(folder)) {
      entries = all.filter(entry -> isVisible(entry.toFile().getName())).toList();
    }
    List<String> files = new ArrayList<>();
    entries.stream()
        .filter(Files::isRegularFile)
        .forEach(file -> files.add(file.toFile().getName()));
    boolean deeper = depth > 0 && files.stream().noneMatch(Folder::isData);
    for (Path entry : deeper ? entries : List.<Path>of()) {
      if (Files.isDirectory(entry)) {
        listing(entry, depth - 1).forEach(file -> files.add(entry.toFile().getName() + "/" + file));
      }
    }
    return files;
  }

  /** A compressed file is unpacked to look for a tar archive only if its name says so. */
  private static List<String> members(String file, Path path) throws IOException {
    try (Peekable bytes = new Peekable(Files.newInputStream(path))) {
      if (Zipped.starts(bytes.peek(4))) {
        try (Zipped zip = new Zipped(file, Files.newByteChannel(path))) {
          return zip.isDocument() ? List.of() : zip.files();
        }
      }
      String name = baseName(file).toLowerCase(Locale.ROOT);
      boolean named = Stream.of(".tar", ".tgz", ".tbz", ".txz", ".tzst").anyMatch(name::contains);
      InputStream inner = named ? Compression.undone(bytes) : null;
      try (Peekable tar = inner == null ? bytes : new Peekable(inner)) {
        List<String> files = Unpacking.isTar(tar) ? Tarred.files(tar) : List.of();
        if (files.size() > 20 && files.size() * Files.size(path) > MOST_TAR_BYTES) {
          throw new InputException(file + " is a large tar archive of many files: unpack it first");
        }
        return files;
      }
    }
  }

  private static String padded(String file) {
    return Names.NUMBER
        .matcher(file)
        .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + "$0");
  }

  /** Compiled on first use, which a plain file never comes to. */
  private static final class Names {
    static final Pattern NUMBER = Pattern.compile("\\d+");

    /** With KONECT's files about a network and its vertices, and Spark's mark of success. */
    static final Pattern ABOUT =
        Pattern.compile(
            "(?i)(.*readme|licen[cs]e|citation|copying|changelog)([._ -].*)?|(meta|ent)\\.[^.]{5,}.*"
                + "|_SUCCESS|Thumbs\\.db|desktop\\.ini|~\\$.*"
                + "|.*\\.(md|rst|pdf|html?|docx?|bib|png|jpe?g|svg|py|r|m|ipynb|md5|sha\\d+)");
  }
}
