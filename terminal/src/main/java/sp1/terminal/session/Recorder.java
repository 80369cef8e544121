package sp1.terminal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import sp1.scratchpad.Row;
import sp1.terminal.files.Fingerprint;
import sp1.terminal.files.Output;
import sp1.transcript.Circumstances;
import sp1.transcript.Directive;
import sp1.transcript.Transcript;
import sp1.transcript.TranscriptWriter;

/** Writes a transcript, each command as soon as it has been answered. */
public final class Recorder implements Paper {
  private final Output output;
  private final List<Taken> unwritten = new ArrayList<>();
  private final TranscriptWriter writer;
  private final StringBuilder enclosures = new StringBuilder();

  /** A log keeps what its lines took from the machine. Any other transcript is just the paper. */
  private final boolean isLog;

  private boolean begun;

  private record Taken(String typed, List<String> replies, StringBuilder comments) {}

  public Recorder(Output output) {
    this.output = output;
    writer = new TranscriptWriter();
    isLog = false;
  }

  /** A log, which writes an earlier transcript out again and goes on from its end. */
  public Recorder(Output output, Transcript earlier) {
    this.output = output;
    writer = new TranscriptWriter(earlier.finalWidth());
    earlier.lines().forEach(output::println);
    isLog = true;
    begun = !earlier.exchanges().isEmpty();
  }

  @Override
  public synchronized void typed(String keys) {
    unwritten.add(new Taken(keys, new ArrayList<>(), new StringBuilder(isLog ? "" : enclosures)));
    enclosures.setLength(0);
  }

  @Override
  public synchronized void reply(Row row) {
    last().replies().addAll(row.lines());
  }

  private Taken last() {
    return unwritten.get(unwritten.size() - 1);
  }

  @Override
  public void answered(int width, boolean continuing) {
    if (!continuing) {
      write(
          taken ->
              writer.exchange(taken.typed(), taken.replies(), width, taken.comments().toString()));
    }
  }

  /** The lines become comments, since they changed nothing and might never end. */
  @Override
  public void abandoned() {
    write(taken -> TranscriptWriter.comment("abandoned: " + taken.typed()));
  }

  @Override
  public void section(String heading) {
    output.print((begun ? ">>> )clear\n" : "") + TranscriptWriter.comment(heading));
  }

  @Override
  public void stoppedWhole() {
    if (isLog) {
      abandoned();
    }
  }

  /** A fingerprint serves for a host that does not go on to give the text itself. */
  @Override
  public void fileRead(Fingerprint fingerprint) {
    remark(fingerprint.comment());
  }

  @Override
  public void met(Circumstances circumstances) {
    remark(circumstances.comments());
  }

  private synchronized void remark(String comments) {
    if (isLog && !comments.isEmpty() && !unwritten.isEmpty()) {
      last().comments().replace(0, last().comments().length(), comments);
    }
  }

  @Override
  public void enclosed(String comment) {
    enclosures.append(comment).append('\n');
  }

  @Override
  public void directive(Directive directive) {
    output.print(directive.text());
    output.flush();
  }

  @Override
  public void close() {
    abandoned();
  }

  private synchronized void write(Function<Taken, String> text) {
    unwritten.forEach(taken -> output.print(text.apply(taken)));
    begun |= !unwritten.isEmpty();
    unwritten.clear();
    output.flush();
  }
}
