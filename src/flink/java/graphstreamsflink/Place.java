package graphstreamsflink;

import graphstreams.InputException;
import graphstreams.output.OutputFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.apache.flink.core.fs.UnsupportedFileSystemSchemeException;
import org.apache.flink.util.FileUtils;

/**
 * A file or folder on any of Flink's file systems.
 *
 * @param name an absolute path, or an address such as {@code s3://bucket/logs}
 */
record Place(String name) implements Serializable {
  /** The place that a user means, under a name that is the same on every machine. */
  static Place of(String given) {
    String name = given.startsWith("file:/") ? new Path(given).getPath() : given;
    return new Place(
        new Place(name).isLocal()
            ? java.nio.file.Path.of(name).toAbsolutePath().normalize().toString()
            : new Path(name).toString());
  }

  boolean isLocal() {
    return !name.matches("(?s)\\p{Alpha}[\\p{Alnum}+.-]+:/.*");
  }

  /** The path of a place that {@link #isLocal}. */
  java.nio.file.Path local() {
    return java.nio.file.Path.of(name);
  }

  Path path() {
    return isLocal() ? new Path(local().toUri()) : new Path(name);
  }

  Place resolve(String child) {
    return new Place(isLocal() ? local().resolve(child).toString() : name + "/" + child);
  }

  Place parent() {
    return new Place(String.valueOf(isLocal() ? local().getParent() : path().getParent()));
  }

  String shortName() {
    return isLocal() ? String.valueOf(local().getFileName()) : path().getName();
  }

  boolean holds(Place other) {
    return (isLocal() && other.isLocal())
        ? other.local().startsWith(local())
        : (other.name + "/").startsWith(name + "/");
  }

  boolean exists() {
    return attempt("look for", files -> files.exists(path()));
  }

  boolean isFolder() {
    return exists() && status().isDir();
  }

  /** Its size and age, which tell whether it has changed. */
  String stamp() {
    FileStatus status = status();
    return status.getLen() + " bytes of " + Instant.ofEpochMilli(status.getModificationTime());
  }

  /** What a folder holds, by name; nothing if it is no folder. */
  List<Place> children() {
    return !isFolder()
        ? List.of()
        : names().stream().map(this::resolve).sorted(Comparator.comparing(Place::name)).toList();
  }

  InputStream open() throws IOException {
    return path().getFileSystem().open(path());
  }

  /** Writes a whole file. On a mounted disk and in an object store, it is replaced in one step. */
  void replace(OutputFile.Content content) {
    if (isLocal()) {
      OutputFile.replace(local(), content);
      return;
    }
    attempt(
        "write",
        files -> {
          try (OutputStream out =
              new BufferedOutputStream(files.create(path(), FileSystem.WriteMode.OVERWRITE))) {
            content.writeTo(out);
          }
          return true;
        });
  }

  /** Copies this file or folder into a folder of this machine, and returns the copy. */
  java.nio.file.Path copyInto(java.nio.file.Path folder) throws IOException {
    java.nio.file.Path copy = folder.resolve(shortName());
    FileUtils.copy(path(), new Path(copy.toUri()), false);
    return copy;
  }

  void delete() {
    attempt(
        "delete",
        files -> {
          if (isLocal()) {
            // Flink's file system would follow links, and delete what they lead to.
            FileUtils.deleteFileOrDirectory(local().toFile());
            return true;
          }
          return files.delete(path(), true);
        });
  }

  @Override
  public String toString() {
    return name;
  }

  private FileStatus status() {
    return attempt("look at", files -> files.getFileStatus(path()));
  }

  private List<String> names() {
    return attempt(
        "list",
        files -> {
          if (!isLocal()) {
            return Stream.of(files.listStatus(path())).map(one -> one.getPath().getName()).toList();
          }
          // Flink would read a colon in a name as the end of a scheme.
          try (Stream<java.nio.file.Path> all = Files.list(local())) {
            return all.map(one -> String.valueOf(one.getFileName())).toList();
          }
        });
  }

  private interface Access<T> {
    T to(FileSystem files) throws IOException;
  }

  private <T> T attempt(String verb, Access<T> access) {
    try {
      return access.to(path().getFileSystem());
    } catch (UnsupportedFileSystemSchemeException e) {
      throw new InputException(
          name
              + ": this Flink has no such file system; use flink run, with that file system in"
              + " the plugins folder of the client and the cluster",
          e);
    } catch (IOException e) {
      throw new InputException("cannot " + verb + " " + name + ": " + e, e);
    }
  }
}
