package io.fragdist.app.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads the tables as a user would, and writes each beside itself as CSV with a header. */
public final class TableDump {
  private TableDump() {}

  public static void main(String[] folders) throws IOException {
    SparkSession spark = SparkSession.builder().getOrCreate();
    for (String folder : folders) {
      for (String name : List.of("pages", "fragments", "pairs", "failures", "details")) {
        if (name.equals("details") && !Files.exists(Path.of(folder, "details.parquet"))) {
          continue;
        }
        Dataset<Row> table = spark.read().parquet(folder + "/" + name + ".parquet");
        List<String> lines = new ArrayList<>(List.of(String.join(",", table.columns())));
        table.collectAsList().forEach(row -> lines.add(row.mkString(",")));
        Files.write(Path.of(folder, name + ".csv"), lines);
      }
    }
    spark.stop();
  }
}
