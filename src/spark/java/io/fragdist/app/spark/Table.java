package io.fragdist.app.spark;

import io.fragdist.app.store.ResultStream;
import io.fragdist.app.store.Version;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.jspecify.annotations.Nullable;

/** The Parquet tables. A row is a list of values in the columns' order. */
enum Table {
  PAGES(
      "int32 width",
      "int32 height",
      "double dpi",
      "boolean dpiAssumed",
      "int64 minArea",
      "int32 fragments",
      "int64 dropped",
      "group warnings (LIST) { repeated group list { required binary element (STRING); } }",
      "binary fingerprint (STRING)"),
  FRAGMENTS(
      "int32 id",
      "int32 x",
      "int32 y",
      "int32 width",
      "int32 height",
      "int64 area",
      "int32 circles",
      "boolean cut"),
  PAIRS(
      "int32 a", "int32 b", "double distance", "double ax", "double ay", "double bx", "double by"),
  DETAILS(
      "int32 id",
      "binary kind (STRING)",
      "binary word (STRING)",
      "binary line (STRING)",
      "binary block (STRING)",
      "double cx",
      "double cy",
      "binary name (STRING)",
      "binary text (STRING)"),
  FAILURES("binary path (STRING)", "binary error (STRING)");

  /** The key in a footer of the version of fragdist that wrote the file. */
  static final String VERSION_KEY = "fragdist.version";

  /** A writer holds one row group in memory, and a task has up to three writers. */
  private static final long ROW_GROUP_BYTES = 64 << 20;

  private final String schema;

  /** Every table starts with the columns {@code source} and {@code page}. */
  Table(String... columns) {
    StringBuilder text = new StringBuilder("required binary source (STRING); required int32 page;");
    for (String column : columns) {
      text.append(" required ").append(column).append(column.endsWith("}") ? "" : ";");
    }
    schema = "message row { " + text + " }";
  }

  /** Its name in the output folder. */
  String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".parquet";
  }

  /** The key in a footer of the checksum of this table's file in the same part. */
  String checksumKey() {
    return "fragdist.checksum." + name().toLowerCase(Locale.ROOT);
  }

  /** Closing the writer closes {@code out}. The {@code notes} go into the file's footer. */
  ParquetWriter<List<?>> create(Configuration hadoop, ResultStream out, Map<String, String> notes)
      throws IOException {
    Map<String, String> footer = new HashMap<>(notes);
    footer.put("fragdist.formatVersion", "1");
    footer.put(VERSION_KEY, Version.get());
    return new Builder(
            new Stream(out), new Rows(MessageTypeParser.parseMessageType(schema), footer))
        .withConf(hadoop)
        .withPageWriteChecksumEnabled(true)
        .withCompressionCodec(CompressionCodecName.ZSTD)
        .withRowGroupSize(ROW_GROUP_BYTES)
        .build();
  }

  private record Stream(ResultStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) {
      return new DelegatingPositionOutputStream(out) {
        @Override
        public long getPos() {
          return out.size();
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return create(blockSize);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }

  private static final class Builder extends ParquetWriter.Builder<List<?>, Builder> {
    private final Rows rows;

    Builder(OutputFile file, Rows rows) {
      super(file);
      this.rows = rows;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // It is also abstract.
    protected WriteSupport<List<?>> getWriteSupport(Configuration hadoop) {
      return rows;
    }
  }

  private static final class Rows extends WriteSupport<List<?>> {
    private final MessageType schema;
    private final Map<String, String> footer;
    private @Nullable RecordConsumer consumer;

    Rows(MessageType schema, Map<String, String> footer) {
      this.footer = footer;
      this.schema = schema;
    }

    @Override
    @SuppressWarnings("deprecation") // It is also abstract.
    public WriteContext init(Configuration hadoop) {
      return new WriteContext(schema, footer);
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
      this.consumer = consumer;
    }

    @Override
    public void write(List<?> row) {
      RecordConsumer out = Objects.requireNonNull(consumer);
      out.startMessage();
      for (int column = 0; column < row.size(); column++) {
        field(out, schema.getFieldName(column), column, row.get(column));
      }
      out.endMessage();
    }

    private static void field(RecordConsumer out, String name, int index, Object value) {
      out.startField(name, index);
      if (value instanceof Integer number) {
        out.addInteger(number);
      } else if (value instanceof Double number) {
        out.addDouble(number);
      } else if (value instanceof Long number) {
        out.addLong(number);
      } else if (value instanceof Boolean truth) {
        out.addBoolean(truth);
      } else if (value instanceof List<?> elements) {
        list(out, elements);
      } else {
        out.addBinary(Binary.fromString((String) value));
      }
      out.endField(name, index);
    }

    private static void list(RecordConsumer out, List<?> elements) {
      out.startGroup();
      if (!elements.isEmpty()) {
        out.startField("list", 0);
        for (Object element : elements) {
          out.startGroup();
          field(out, "element", 0, element);
          out.endGroup();
        }
        out.endField("list", 0);
      }
      out.endGroup();
    }
  }
}
