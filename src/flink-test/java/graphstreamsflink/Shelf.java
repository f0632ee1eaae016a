package graphstreamsflink;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.FileSystemFactory;
import org.apache.flink.core.fs.Path;
import org.apache.flink.core.fs.local.LocalFileStatus;
import org.apache.flink.core.fs.local.LocalFileSystem;
import org.apache.flink.core.plugin.PluginManager;

/** A plugged-in file system, {@code shelf:}, whose paths mean nothing to Java's own files. */
final class Shelf extends LocalFileSystem implements FileSystemFactory, PluginManager {
  private final File root;

  private Shelf(File root) {
    this.root = root;
  }

  /** Plugs in a shelf that lies in a folder, puts files on it and returns their address. */
  static String addressOf(java.nio.file.Path files, java.nio.file.Path folder) throws IOException {
    java.nio.file.Path copies = Files.createDirectories(folder.resolve("in"));
    for (java.nio.file.Path file : Fixtures.filesIn(files)) {
      Files.copy(file, copies.resolve(file.getFileName()));
    }
    FileSystem.initialize(new Configuration(), new Shelf(folder.toFile()));
    return "shelf:/in";
  }

  @Override
  public <P> Iterator<P> load(Class<P> service) {
    return Stream.of(this).filter(service::isInstance).map(service::cast).iterator();
  }

  @Override
  public String getScheme() {
    return "shelf";
  }

  @Override
  public FileSystem create(URI address) {
    return this;
  }

  @Override
  public URI getUri() {
    return URI.create("shelf:/");
  }

  @Override
  public File pathToFile(Path path) {
    return new File(root, path.getPath());
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    super.getFileStatus(path);
    return new LocalFileStatus(pathToFile(path), this) {
      @Override
      public Path getPath() {
        return path;
      }
    };
  }
}
