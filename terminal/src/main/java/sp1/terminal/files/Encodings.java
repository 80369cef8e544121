package sp1.terminal.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import sp1.terminal.model.Keyboard;

/** Tells the encoding of text from its bytes. */
final class Encodings {
  private Encodings() {}

  /**
   * A mark settles it; then zero bytes mean UTF-16; then whichever reading is the least strange.
   */
  static Charset of(byte[] bytes, String name) {
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    long evenZeros = zeros(bytes, 0);
    long oddZeros = zeros(bytes, 1);
    if (evenZeros + oddZeros > 0) {
      if (Math.abs(evenZeros - oddZeros) < bytes.length / 4 || evenZeros == oddZeros) {
        throw new FileProblem(name, "this is not a text file");
      }
      return evenZeros > oddZeros ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return isUtf8(bytes) ? StandardCharsets.UTF_8 : codePage(bytes, name);
  }

  private static Charset codePage(byte[] bytes, String name) {
    Charset windows = Charset.forName("windows-1252");
    Charset ebcdic = Charset.forName("IBM037");
    long lead = strangeness(new String(bytes, ebcdic)) - strangeness(new String(bytes, windows));
    if (lead == 0) {
      throw new FileProblem(
          name, "the encoding is unclear; give --encoding, such as windows-1252 or IBM037");
    }
    return lead > 0 ? windows : ebcdic;
  }

  private static long strangeness(String text) {
    return text.chars().filter(c -> !Keyboard.accepts(c) && "\r\n\u0085".indexOf(c) < 0).count();
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  private static long zeros(byte[] bytes, int start) {
    long count = 0;
    for (int i = start; i < bytes.length; i += 2) {
      count += bytes[i] == 0 ? 1 : 0;
    }
    return count;
  }
}
