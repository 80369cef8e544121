package sp1.terminal.view;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;

/** The bytes of the keys, mended for Lanterna. It loses a bare CR, so CR and CR LF become LF. */
final class KeyBytes extends InputStream {
  private static final int LONGEST_CHARACTER = 4;

  private final InputStream keys;
  private final Queue<Integer> ready = new ArrayDeque<>();
  private int previous;

  KeyBytes(InputStream keys) {
    this.keys = new BufferedInputStream(keys);
  }

  private void fetch() throws IOException {
    int next = keys.read();
    if (next >= 0x80) {
      decode(next);
    } else if (next != '\n' || previous != '\r') {
      ready.add(next == '\r' ? '\n' : next);
    }
    previous = next;
  }

  /** Lanterna drops bytes that are not UTF-8, so those are taken for Latin-1. */
  private void decode(int first) throws IOException {
    keys.mark(LONGEST_CHARACTER);
    byte[] bytes = new byte[LONGEST_CHARACTER];
    bytes[0] = (byte) first;
    int length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
    for (int patience = 10; patience > 0 && keys.available() < length - 1; patience--) {
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
    int count = 1 + keys.readNBytes(bytes, 1, Math.min(length - 1, keys.available()));
    String text = new String(bytes, 0, count, StandardCharsets.UTF_8);
    if (text.indexOf('\ufffd') >= 0) {
      keys.reset();
      text = Character.toString(first);
    }
    for (byte part : text.getBytes(StandardCharsets.UTF_8)) {
      ready.add(Byte.toUnsignedInt(part));
    }
  }

  @Override
  public int available() throws IOException {
    while (ready.size() < 4096 && keys.available() > 0) {
      fetch();
    }
    return ready.size();
  }

  @Override
  public int read() throws IOException {
    while (ready.isEmpty()) {
      fetch();
    }
    return ready.remove();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (count == 0 || available() > 0)) {
      int next = read();
      if (next < 0) {
        return count == 0 ? -1 : count;
      }
      bytes[offset + count++] = (byte) next;
    }
    return count;
  }
}
