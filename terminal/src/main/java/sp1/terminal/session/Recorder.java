package sp1.terminal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import sp1.scratchpad.Row;
import sp1.terminal.files.Fingerprint;
import sp1.terminal.files.Output;
import sp1.transcript.Directive;
import sp1.transcript.Transcript;
import sp1.transcript.TranscriptWriter;

/** Writes a transcript, each command as soon as it has been answered. */
public final class Recorder implements Paper {
  private final Output output;
  private final List<Taken> unwritten = new ArrayList<>();
  private final TranscriptWriter writer;
  private String remark = "";
  private boolean keepsFingerprints;
  private boolean begun;

  private record Taken(String typed, List<String> replies) {}

  public Recorder(Output output) {
    this.output = output;
    writer = new TranscriptWriter();
  }

  /** A log, which writes an earlier transcript out again and goes on from its end. */
  public Recorder(Output output, Transcript earlier) {
    this.output = output;
    writer = new TranscriptWriter(earlier.finalWidth());
    earlier.lines().forEach(output::println);
    keepsFingerprints = true;
    begun = !earlier.exchanges().isEmpty();
  }

  @Override
  public synchronized void typed(String keys) {
    unwritten.add(new Taken(keys, new ArrayList<>()));
  }

  @Override
  public synchronized void reply(Row row) {
    unwritten.get(unwritten.size() - 1).replies().addAll(row.lines());
  }

  @Override
  public void answered(int width, boolean continuing) {
    if (!continuing) {
      write(taken -> writer.exchange(taken.typed(), taken.replies(), width, remark));
      remark = "";
    }
  }

  /** The lines become comments, since they changed nothing and might never end. */
  @Override
  public void abandoned() {
    remark = "";
    write(taken -> TranscriptWriter.comment("abandoned: " + taken.typed()));
  }

  @Override
  public void section(String heading) {
    output.print((begun ? ">>> )clear\n" : "") + TranscriptWriter.comment(heading));
  }

  @Override
  public void fileRead(Fingerprint fingerprint) {
    remark = keepsFingerprints ? fingerprint.comment() : "";
  }

  @Override
  public void enclosed(String comment) {
    remark += comment + "\n";
  }

  @Override
  public void directive(Directive directive) {
    output.print(directive.text());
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
