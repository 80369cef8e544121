package sp1.terminal.view;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.ansi.UnixTerminal;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import sp1.terminal.model.Line;

/** Lanterna's terminal, with the faults of version 3.1.5 worked round. */
final class Tty extends UnixTerminal {
  private static final TerminalSize USUAL_SIZE = new TerminalSize(80, 24);

  private static final String BRACKET_PASTES = "\u001b[?2004h";
  private static final String LEAVE_PASTES_BARE = "\u001b[?2004l";

  private IntFunction<List<Line>> paper = columns -> List.of();
  private boolean left;

  Tty() throws IOException {
    super(
        new KeyBytes(System.in),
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

  /** What to leave in the scrollback, given its width, when the screen goes, even by a signal. */
  synchronized void leaveBehind(IntFunction<List<Line>> lines) {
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
    for (Line line : paper.apply(findTerminalSize().getColumns())) {
      text.append(line.text().stripTrailing()).append("\r\n");
      for (int column : line.underlined()) {
        text.append(StringUtils.leftPad("_", column + 1)).append("\r\n");
      }
    }
    send(text.toString());
  }

  /** After a signal, Lanterna cannot take back the hook that is already restoring the terminal. */
  @Override
  public void close() throws IOException {
    try {
      super.close();
    } catch (IllegalStateException shuttingDown) {
      exitPrivateMode();
    }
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
}
