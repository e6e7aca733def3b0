package io.fragdist.internal.scan;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import javax.imageio.stream.ImageInputStream;

/** Reads the size, resolution and orientation of the formats with simple headers. */
final class ImageHeaders {
  private static final int PNG_SIGNATURE = 8;

  private ImageHeaders() {}

  static ImageHeader png(ImageInputStream in) throws IOException {
    in.seek(PNG_SIGNATURE + 8);
    ImageHeader header = ImageHeader.of(in.readUnsignedInt(), in.readUnsignedInt());
    byte[] exif = new byte[0];
    for (long at = PNG_SIGNATURE; at + 12 <= in.length(); ) {
      in.seek(at);
      long length = in.readUnsignedInt();
      String type = Inputs.text(in, 4);
      at += length + 12;
      if (type.equals("IEND") || at > in.length()) {
        break;
      } else if (type.equals("pHYs") && length == 9) {
        double x = (double) in.readUnsignedInt();
        double y = (double) in.readUnsignedInt();
        header =
            header.withResolution(
                in.readByte() == 1 ? Resolution.perMetre(x, y) : Resolution.ofRatio(x, y));
      } else if (type.equals("eXIf")) {
        exif = Inputs.bytes(in, length);
      }
    }
    return TiffDirectory.withExif(header, withoutExifLabel(exif));
  }

  /** Checks the checksums of the chunks that hold pixels, which the JDK's reader ignores. */
  static void verifyPng(ImageInputStream in) throws IOException {
    byte[] buffer = new byte[1 << 14];
    in.seek(PNG_SIGNATURE);
    for (String type = ""; !type.equals("IEND") && in.getStreamPosition() < in.length(); ) {
      long length = in.readUnsignedInt();
      type = Inputs.text(in, 4);
      Inputs.skip(in, -4);
      CRC32 checksum = new CRC32();
      for (long left = length + 4; left > 0; left -= buffer.length) {
        int part = (int) Math.min(left, buffer.length);
        in.readFully(buffer, 0, part);
        checksum.update(buffer, 0, part);
      }
      if (in.readUnsignedInt() != checksum.getValue() && type.matches("IHDR|PLTE|IDAT")) {
        throw Unreadable.damaged("a checksum of the PNG is wrong");
      }
    }
  }

  static ImageHeader bmp(ImageInputStream in) throws IOException {
    in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    in.seek(14);
    if (in.readInt() == 12) { // OS/2's short header
      return ImageHeader.of(in.readUnsignedShort(), in.readUnsignedShort());
    }
    ImageHeader header = ImageHeader.of(in.readInt(), Math.abs((long) in.readInt()));
    in.seek(38);
    return header.withResolution(Resolution.perMetre(in.readInt(), in.readInt()));
  }

  /** The size of the first frame, which follows the palette and any extensions. */
  static ImageHeader gif(ImageInputStream in) throws IOException {
    in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    in.seek(10);
    int flags = in.readUnsignedByte();
    in.seek(13 + (flags < 0x80 ? 0 : 3 << ((flags & 7) + 1)));
    while (in.readUnsignedByte() == '!') {
      for (int length = 1; length > 0; length = in.readUnsignedByte()) {
        Inputs.skip(in, length);
      }
    }
    Inputs.skip(in, 4);
    return ImageHeader.of(in.readUnsignedShort(), in.readUnsignedShort());
  }

  static ImageHeader webp(ImageInputStream in) throws IOException {
    in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    in.seek(4);
    long end = in.readUnsignedInt() + 8;
    if (end > in.length()) {
      throw new EOFException();
    }
    in.seek(12);
    String form = Inputs.text(in, 4);
    if (form.equals("VP8 ")) {
      in.seek(26);
      return ImageHeader.of(in.readShort() & 0x3FFF, in.readShort() & 0x3FFF);
    }
    if (form.equals("VP8L")) {
      in.seek(21);
      int bits = in.readInt();
      return ImageHeader.of((bits & 0x3FFF) + 1L, ((bits >> 14) & 0x3FFF) + 1L);
    }
    in.seek(24);
    long bits = in.readLong();
    ImageHeader header = ImageHeader.of((bits & 0xFFFFFF) + 1, ((bits >> 24) & 0xFFFFFF) + 1);
    for (long at = 12; at + 8 <= end; ) {
      in.seek(at);
      String type = Inputs.text(in, 4);
      long length = in.readUnsignedInt();
      if (type.equals("EXIF")) {
        return TiffDirectory.withExif(header, withoutExifLabel(Inputs.bytes(in, length)));
      }
      at += 8 + length + (length & 1);
    }
    return header;
  }

  static ImageHeader netpbm(ImageInputStream in) throws IOException {
    in.seek(2);
    String head = Inputs.text(in, (int) Math.min(1024, in.length() - 2));
    String[] words = head.replaceAll("#[^\n]*", " ").strip().split("\\s+", 3);
    return ImageHeader.of(Long.parseLong(words[0]), Long.parseLong(words[1]));
  }

  /** JPEG labels an EXIF block "Exif", and some writers of other formats copy the label. */
  static byte[] withoutExifLabel(byte[] block) {
    return block.length > 6 && block[0] == 'E' ? Arrays.copyOfRange(block, 6, block.length) : block;
  }
}
