package sp1.terminal.view;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.ansi.UnixTerminal;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import sp1.terminal.model.Line;

/** Lanterna's terminal, with the faults of version 3.1.5 worked round. */
final class Tty extends UnixTerminal {
  private static final TerminalSize USUAL_SIZE = new TerminalSize(80, 24);

  private static final String BRACKET_PASTES = "\u001b[?2004h";
  private static final String LEAVE_PASTES_BARE = "\u001b[?2004l";

  private Supplier<List<Line>> paper = List::of;
  private boolean left;

  Tty() throws IOException {
    super(
        new Returns(System.in),
        new WithoutNuls(System.out),
        StandardCharsets.UTF_8,
        CtrlCBehaviour.TRAP);
    takeKeys();
    getInputDecoder().addProfile(Keys.PASTE_MARKS);
    // A quarter of a second for the rest of an escape sequence, which a slow line may hold up.
    getInputDecoder().setTimeoutUnits(1);
  }

  private void takeKeys() throws IOException {
    runSTTYCommand("-icanon", "min", "1", "-echo", "-isig", "-ixon", "-icrnl", "-iexten");
  }

  /** What to leave in the terminal's scrollback when the screen goes, even by a signal. */
  synchronized void leaveBehind(Supplier<List<Line>> lines) {
    paper = lines;
  }

  /** Whether the screen has gone for good, so that nothing more may be drawn. */
  synchronized boolean hasLeft() {
    return left;
  }

  @Override
  public synchronized void enterPrivateMode() throws IOException {
    super.enterPrivateMode();
    send(BRACKET_PASTES);
  }

  @Override
  public synchronized void exitPrivateMode() throws IOException {
    if (left) {
      return;
    }
    left = true;
    leaveScreen();
    StringBuilder text = new StringBuilder();
    for (Line line : paper.get()) {
      text.append(line.text().stripTrailing()).append("\r\n");
      for (int column : line.underlined()) {
        text.append(StringUtils.leftPad("_", column + 1)).append("\r\n");
      }
    }
    send(text.toString());
  }

  private void leaveScreen() throws IOException {
    send(LEAVE_PASTES_BARE);
    super.exitPrivateMode();
  }

  /** Gives the terminal back to the shell, and stops the job until the shell continues it. */
  void suspend() throws IOException {
    leaveScreen();
    restoreTerminalSettings();
    exec("sh", "-c", "kill -TSTP 0");
    takeKeys();
    enterPrivateMode();
    TerminalSize size = findTerminalSize();
    onResized(size.getColumns(), size.getRows());
  }

  private void send(String text) throws IOException {
    writeToTerminal(text.getBytes(StandardCharsets.UTF_8));
    flush();
  }

  /** Asks the driver. Lanterna asks the terminal, and waits ten seconds if it does not answer. */
  @Override
  protected TerminalSize findTerminalSize() throws IOException {
    Matcher size = Pattern.compile("([1-9]\\d*) ([1-9]\\d*)").matcher(runSTTYCommand("size"));
    return size.find()
        ? new TerminalSize(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1)))
        : USUAL_SIZE;
  }

  /** Lanterna writes a NUL after each character that takes two bytes. */
  private static final class WithoutNuls extends FilterOutputStream {
    WithoutNuls(OutputStream stream) {
      super(new BufferedOutputStream(stream));
    }

    @Override
    public void write(int b) throws IOException {
      if (b != 0) {
        out.write(b);
      }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int i = offset; i < offset + length; i++) {
        write(bytes[i]);
      }
    }
  }

  /** Lanterna loses a bare CR, so CR and CR LF both become LF. */
  private static final class Returns extends InputStream {
    private final InputStream keys;
    private final Queue<Integer> ready = new ArrayDeque<>();
    private int previous;

    Returns(InputStream keys) {
      this.keys = keys;
    }

    private void fetch() throws IOException {
      int next = keys.read();
      if (next != '\n' || previous != '\r') {
        ready.add(next == '\r' ? '\n' : next);
      }
      previous = next;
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
}
