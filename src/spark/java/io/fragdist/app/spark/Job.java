package io.fragdist.app.spark;

import io.fragdist.app.run.Arguments;
import io.fragdist.app.run.GivenFragments;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.settings.UsageException;
import java.io.IOException;
import java.io.Serializable;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** What every task of one run is told. It holds the password: never log it. */
final class Job implements Serializable {
  private static final long serialVersionUID = 1;

  private final String id = UUID.randomUUID().toString();
  private final SerializableConfiguration hadoop;
  private final Path root;
  private final boolean parquet;

  @SuppressWarnings("serial") // The settings give a serializable map.
  private final Map<String, String> values;

  private transient @Nullable Settings settings;
  private transient @Nullable Folder output;

  private Job(Configuration hadoop, Path root, Map<String, String> values, boolean parquet) {
    this.hadoop = new SerializableConfiguration(hadoop);
    this.root = root;
    this.values = values;
    this.parquet = parquet;
  }

  static Job of(JavaSparkContext spark, Arguments arguments, boolean parquet) {
    Configuration hadoop = new Configuration(spark.hadoopConfiguration());
    // The usual class puts a .crc file beside each local file.
    hadoop.set("fs.file.impl", RawLocalFileSystem.class.getName());
    hadoop.setBoolean("fs.file.impl.disable.cache", true);
    Map<String, String> values = arguments.settings().toMap();
    values.replace(
        Setting.THREADS.key(),
        Setting.THREADS.standard(),
        String.valueOf(spark.getConf().getInt("spark.task.cpus", 1)));
    arguments
        .settings()
        .fragments()
        .ifPresent(name -> values.put(Setting.FRAGMENTS.key(), inFull(name, hadoop)));
    try {
      Path root = new Path(arguments.output());
      return new Job(hadoop, root.getFileSystem(hadoop).makeQualified(root), values, parquet);
    } catch (IOException | IllegalArgumentException e) {
      throw unwritable(arguments.output(), e);
    }
  }

  /** Executors have working folders of their own. */
  private static String inFull(String fragments, Configuration hadoop) {
    try {
      Path path = new Path(fragments);
      return path.getFileSystem(hadoop).getFileStatus(path).getPath().toString();
    } catch (IOException | IllegalArgumentException e) {
      throw new UsageException(GivenFragments.missing(fragments), e);
    }
  }

  static UsageException unwritable(String output, Exception cause) {
    return new UsageException(
        output + ": cannot write there: " + cause.getMessage() + "; choose another folder", cause);
  }

  /** Tells this run from all others. */
  String id() {
    return id;
  }

  Configuration hadoop() {
    return hadoop.value();
  }

  boolean writesParquet() {
    return parquet;
  }

  Settings settings() {
    if (settings == null) {
      settings = Settings.of(Command.MEASURE, values);
    }
    return settings;
  }

  Folder output() throws IOException {
    if (output == null) {
      output = new Folder(root.getFileSystem(hadoop()), root);
    }
    return output;
  }
}
