package sp1.terminal.session;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.LispError;
import sp1.lisp.eval.Interpreter;
import sp1.lisp.eval.Listener;
import sp1.lisp.eval.System360;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Row;
import sp1.terminal.files.JobFiles;
import sp1.terminal.model.Completion;
import sp1.transcript.Circumstances;
import sp1.transcript.Directive;

/** The LISP alone. */
public final class LispHost implements Host {
  private final Interpreter lisp = new Interpreter();
  private final Listener listener;
  private final @Nullable JobFiles files;
  private final List<String> enclosed = new ArrayList<>();
  private Occasion latest = new Occasion(null, Circumstances.NONE);

  /** LISP 1.5. */
  public LispHost() {
    listener = new Listener(lisp);
    files = null;
  }

  /** The System/360 dialect, whose programs may open files and wait for the keyboard. */
  public LispHost(JobFiles files) {
    this.files = files;
    System360.install(lisp, files);
    listener = Listener.conversational(lisp);
  }

  /** The line that starts a log of this LISP. */
  public Directive directive() {
    return files == null ? Directive.LISP : Directive.LISP_360;
  }

  @Override
  public Outcome type(String line, Consumer<Row> replies) {
    Outcome outcome = take(line, false, replies);
    if (listener.isWaiting()) {
      listener.showPrompt();
    }
    return outcome;
  }

  @Override
  public Outcome readCards(String cards, Consumer<Row> replies) {
    return take(cards, true, replies);
  }

  private Outcome take(String line, boolean batch, Consumer<Row> replies) {
    latest = new Occasion(null, Circumstances.in(enclosed));
    enclosed.clear();
    if (files != null) {
      files.readThrough(latest::read);
      System360.setBatch(lisp, batch);
    }
    Consumer<String> lines = text -> replies.accept(Row.of(text));
    try {
      boolean sound = batch ? listener.type(line, lines) : listener.typeLine(line, lines);
      return sound ? Outcome.DONE : Outcome.REFUSED;
    } catch (Attention attention) {
      return Outcome.INTERRUPTED;
    } catch (UncheckedIOException unwritable) {
      throw unwritable;
    } catch (RuntimeException | Error failure) {
      lines.accept(LispError.of(failure).report());
      return Outcome.REFUSED;
    }
  }

  @Override
  public Circumstances circumstances() {
    return latest.circumstances();
  }

  @Override
  public void enclose(String comment) {
    enclosed.add(comment);
  }

  @Override
  public boolean isContinuing() {
    return listener.isContinuing();
  }

  @Override
  public boolean isWaiting() {
    return listener.isWaiting();
  }

  @Override
  public boolean isProgramWaiting() {
    return listener.isWaiting();
  }

  @Override
  public void abandon() {
    listener.abandon();
    listener.interruptWaiting();
  }

  @Override
  public void dropLine() {
    listener.abandon();
  }

  @Override
  public void noticeTo(Consumer<String> notices) {
    if (files != null) {
      files.noticeTo(notices);
    }
  }

  @Override
  public <T> T rehearse(Supplier<T> replay) {
    return files == null ? replay.get() : files.rehearse(replay);
  }

  /** Whether STOP has ended the deck. */
  public boolean isStopped() {
    return listener.isStopped();
  }

  /** LISP prints each value on one line. */
  @Override
  public void setWidth(int columns) {}

  @Override
  public String greeting() {
    return "Type a form such as (plus 1 2), or a doublet such as cons (a b), and press Enter.";
  }

  @Override
  public String expectation() {
    if (listener.isWaiting()) {
      return "The program is reading what you type. Ctrl-C stops it.";
    }
    return listener.isStopped()
        ? "STOP has ended the deck. TEST starts another."
        : listener.isContinuing() ? "The expression goes on. Ctrl-C drops it." : "";
  }

  @Override
  public Completion complete(String keys) {
    return Completion.ofName(keys, lisp.functionNames());
  }

  @Override
  public int linesRead() {
    return listener.linesRead();
  }

  @Override
  public void reopen() {
    listener.restart();
  }
}
