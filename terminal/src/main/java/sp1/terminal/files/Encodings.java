package sp1.terminal.files;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sp1.terminal.model.Keyboard;

/**
 * Tells the encoding of text from its bytes, and decodes it without loss. A stray byte, which is no
 * part of any character, is held as a lone low surrogate, as Python's surrogateescape holds it.
 */
final class Encodings {
  static final Pattern STRAY = Pattern.compile("[\\x{DC00}-\\x{DCFF}]");

  private static final int FIRST_STRAY = 0xDC00;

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
    return text.chars()
        .filter(c -> !Keyboard.acceptsAlone(c) && "\r\n\u0085".indexOf(c) < 0)
        .count();
  }

  /** Text in a code page is hardly ever UTF-8 by chance, so a few strays do not decide it. */
  private static boolean isUtf8(byte[] bytes) {
    String text = decode(bytes, StandardCharsets.UTF_8);
    long strays = STRAY.matcher(text).results().count();
    return strays == 0 || text.codePoints().filter(c -> c > 0x7F).count() >= 2 * strays;
  }

  static String decode(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length * (int) Math.ceil(decoder.maxCharsPerByte()));
    for (CoderResult result = decoder.decode(in, out, true);
        result.isError();
        result = decoder.decode(in, out, true)) {
      for (int i = 0; i < result.length(); i++) {
        out.put((char) (FIRST_STRAY + Byte.toUnsignedInt(in.get())));
      }
    }
    decoder.flush(out);
    return out.flip().toString();
  }

  /** The inverse of {@link #decode}. */
  static byte[] encode(String text, Charset charset) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int start = 0;
    for (Matcher stray = STRAY.matcher(text); stray.find(); start = stray.end()) {
      bytes.writeBytes(text.substring(start, stray.start()).getBytes(charset));
      bytes.write(text.charAt(stray.start()) - FIRST_STRAY);
    }
    bytes.writeBytes(text.substring(start).getBytes(charset));
    return bytes.toByteArray();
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
