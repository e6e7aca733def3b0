package io.fragdist.app.spark;

import io.fragdist.app.store.Version;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.hadoop.util.HadoopInputFile;

/**
 * A {@link Part} that an earlier run left.
 *
 * @param version the version of fragdist that wrote it
 * @param pages none if the part is unfinished or damaged
 */
record StoredPart(String name, String version, List<Entry> pages) implements Serializable {
  private static final Pattern NAME = Pattern.compile("part-[0-9]{3,9}-[0-9]{5,9}\\.parquet");
  private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

  /** The pages from {@code first} to {@code last} of one input, so that few stand for many. */
  record Entry(String source, String fingerprint, int first, int last) implements Serializable {}

  /** The names of the parts that have a file in any table. */
  static List<String> names(Folder output) throws IOException {
    TreeSet<String> names = new TreeSet<>();
    for (Table table : Part.TABLES) {
      for (FileStatus file : output.below(table.fileName()).list()) {
        names.add(file.getPath().getName());
      }
    }
    return names.stream().filter(NAME.asMatchPredicate()).toList();
  }

  /** The number of the run that wrote a part. */
  static int run(String name) {
    return Integer.parseInt(name.split("-", -1)[1]);
  }

  static StoredPart read(Job job, String name) throws IOException {
    StoredPart unusable = new StoredPart(name, "", List.of());
    for (Table table : Part.TABLES) {
      if (table != Table.DETAILS && !isWhole(job.output().below(table.fileName()), name)) {
        return unusable;
      }
    }
    Path file = job.output().below(Table.PAGES.fileName()).resolve(name);
    Map<String, String> footer;
    List<Entry> pages;
    try (ParquetFileReader in =
        ParquetFileReader.open(HadoopInputFile.fromPath(file, job.hadoop()))) {
      footer = in.getFileMetaData().getKeyValueMetaData();
      pages = pagesIn(job, file);
    } catch (IOException | RuntimeException damagedOrOutOfReach) {
      // A store that does not answer fails here again, and so fails the task.
      job.output().below(Table.PAGES.fileName()).read(name);
      return unusable;
    }
    for (Table table : Part.TABLES.subList(1, Part.TABLES.size())) {
      String checksum = footer.get(table.checksumKey());
      boolean written = table != Table.DETAILS || checksum != null;
      if (written && !job.output().below(table.fileName()).isIntact(name, checksum)) {
        return unusable;
      }
    }
    return new StoredPart(name, footer.getOrDefault(Table.VERSION_KEY, Version.UNRECORDED), pages);
  }

  private static List<Entry> pagesIn(Job job, Path file) throws IOException {
    List<Entry> pages = new ArrayList<>();
    try (ParquetReader<Group> rows =
        ParquetReader.builder(new GroupReadSupport(), file)
            .withConf(job.hadoop())
            .usePageChecksumVerification()
            .build()) {
      for (Group row = rows.read(); row != null; row = rows.read()) {
        String source = row.getString("source", 0);
        int page = row.getInteger("page", 0);
        Entry before = pages.isEmpty() ? null : pages.get(pages.size() - 1);
        if (before != null && before.source.equals(source) && before.last == page - 1) {
          pages.set(pages.size() - 1, new Entry(source, before.fingerprint, before.first, page));
        } else {
          pages.add(new Entry(source, row.getString("fingerprint", 0), page, page));
        }
      }
    }
    return pages;
  }

  /** A Parquet file starts with its magic bytes, and ends with them once it is closed. */
  private static boolean isWhole(Folder table, String name) throws IOException {
    Path file = table.resolve(name);
    try (FSDataInputStream in = table.system().open(file)) {
      long length = table.system().getFileStatus(file).getLen();
      byte[] end = new byte[MAGIC.length];
      if (length > 2L * MAGIC.length) {
        in.readFully(length - end.length, end);
      }
      return Arrays.equals(end, MAGIC);
    } catch (FileNotFoundException e) {
      return false;
    }
  }

  static void remove(Folder output, String name) throws IOException {
    for (Table table : Part.TABLES) {
      output.below(table.fileName()).delete(name);
    }
  }
}
