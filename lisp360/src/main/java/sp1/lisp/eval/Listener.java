package sp1.lisp.eval;

import static sp1.lisp.Lists.isHeaded;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.DeepStack;
import sp1.lisp.Heap;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Reader;
import sp1.lisp.Symbol;

/**
 * The top level: text goes in, and each value is printed on a line. It takes ordinary forms and
 * EVALQUOTE doublets alike, and returns from any error.
 */
public final class Listener {
  private static final Symbol STOP = Symbol.of("STOP");

  /** The card that ends the input of a program that is waiting for more, as it did on MTS. */
  public static final String END_OF_FILE = "$ENDFILE";

  private final Interpreter lisp;
  private String unfinished = "";
  private int carriedLines;
  private boolean stopped;

  private boolean sound;
  private boolean wholeLine;
  private boolean inputEnded;
  private @Nullable Coroutine job;

  public Listener(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** A top level at which a program that reads past its cards waits for the next ones. */
  public static Listener conversational(Interpreter lisp) {
    Listener listener = new Listener(lisp);
    Coroutine job = new Coroutine();
    listener.job = job;
    lisp.cards.refill =
        () -> {
          if (!listener.inputEnded) {
            job.suspend();
          }
          return !listener.inputEnded;
        };
    return listener;
  }

  /**
   * Carries out whatever {@code text} completes, and keeps the rest for the next call.
   *
   * @return whether all went without an error
   * @throws Attention if the calling thread is interrupted
   */
  public boolean type(String text, Consumer<String> lines) {
    inputEnded = job != null && text.strip().equalsIgnoreCase(END_OF_FILE);
    lisp.cards.load(unfinished + (inputEnded ? "" : text + "\n"));
    carriedLines = StringUtils.countMatches(unfinished, '\n');
    unfinished = "";
    sound = true;
    lisp.printTo(lines);
    if (job == null) {
      return DeepStack.call(this::runDeck);
    }
    if (job.isSuspended()) {
      job.resume();
    } else {
      job.start(this::runDeck);
    }
    return sound;
  }

  /**
   * The same for a typed line, all of which is taken back if it ends in an exception.
   *
   * @throws LispError if the stack or the heap runs out
   */
  public boolean typeLine(String text, Consumer<String> lines) {
    Runnable wayBack = lisp.mark();
    boolean wasStopped = stopped;
    wholeLine = true;
    try {
      boolean allWell = type(text, lines);
      if (!isWaiting()) {
        Heap.requireHeadroom();
      }
      return allWell;
    } catch (RuntimeException | Error failure) {
      wayBack.run();
      stopped = wasStopped;
      abandon();
      throw failure;
    } finally {
      wholeLine = false;
    }
  }

  /** A way back to the unfinished form, and to whether STOP has been read. */
  public Runnable mark() {
    String begun = unfinished;
    boolean wasStopped = stopped;
    return () -> {
      unfinished = begun;
      stopped = wasStopped;
    };
  }

  /** The text of the form or doublet that has been begun and not finished, or "". */
  public String unfinished() {
    return unfinished;
  }

  /** Whether a program is waiting to read the next line. */
  public boolean isWaiting() {
    return job != null && job.isSuspended();
  }

  /** Prints a line that the waiting program has begun, which may be its question. */
  public void showPrompt() {
    lisp.console.freshLine();
  }

  /** Stops a program that is waiting, and gives whether there was one. */
  public boolean interruptWaiting() {
    try {
      if (job != null) {
        job.interrupt();
      }
      return false;
    } catch (Attention stoppedIt) {
      return true;
    }
  }

  /** How many lines of the latest text have been begun. */
  public int linesRead() {
    return lisp.cards.deck().linesBegun() - carriedLines;
  }

  /** Whether a form or doublet has been begun and not finished. */
  public boolean isContinuing() {
    return !unfinished.isEmpty();
  }

  /** Whether STOP has ended the deck. */
  public boolean isStopped() {
    return stopped;
  }

  /** Takes back a STOP. */
  public void restart() {
    stopped = false;
  }

  /** Forgets an unfinished form. */
  public void abandon() {
    unfinished = "";
  }

  private boolean runDeck() {
    for (Reader deck = lisp.cards.doublets(); deck.hasNext(); deck = lisp.cards.doublets()) {
      runNext(deck);
    }
    return sound;
  }

  private void runNext(Reader deck) {
    int start = deck.position();
    try {
      lisp.run(() -> step(deck).map(this::show));
    } catch (Reader.Incomplete incomplete) {
      if (deck.equals(lisp.cards.deck())) {
        unfinished = deck.textFrom(start);
      } else {
        complain(new LispError("THE FILE ENDS INSIDE AN EXPRESSION").inBuiltin("READ"));
      }
      deck.skipAll();
    } catch (LispError error) {
      if (wholeLine && error.isExhaustion()) {
        throw error;
      }
      complain(error);
    }
  }

  private void complain(LispError error) {
    lisp.console.complain(error.report());
    sound = false;
  }

  private Object show(String line) {
    lisp.console.freshLine();
    return lisp.console.print(line);
  }

  /** The printed value of the next form or doublet, if there is one. */
  private Optional<String> step(Reader deck) {
    if (isMonitorCard(deck)) {
      stopped = deck.restOfLine().regionMatches(true, 0, "FIN", 0, 3);
      deck.skipLine();
      lisp.cards.endPacket();
    } else if (stopped || Monitor.HEADING.matcher(deck.restOfLine()).matches()) {
      deck.skipLine();
    } else {
      Object first = read(deck);
      stopped = first.equals(STOP);
      if (!stopped) {
        Object value = startsDoublet(first, deck) ? evalquote(first, read(deck)) : lisp.eval(first);
        return Optional.of(lisp.console.text(value));
      }
    }
    return Optional.empty();
  }

  private boolean isMonitorCard(Reader deck) {
    Matcher card = Monitor.DIRECTION.matcher(deck.restOfLine());
    return card.matches()
        && (stopped || lisp.function(Symbol.of(card.group(1).toUpperCase(Locale.ROOT))).isEmpty());
  }

  /** After a misprint, the rest of its line is not worth reading. */
  private static Object read(Reader deck) {
    try {
      return LispError.guarded(deck::read);
    } catch (LispError error) {
      deck.skipLine();
      throw error.inBuiltin("READ");
    }
  }

  /** A variable alone at the end of a line asks for its value; any other atom names a function. */
  private boolean startsDoublet(Object first, Reader deck) {
    if (first instanceof Symbol name) {
      return !lisp.isGlobal(name)
          || lisp.function(name).isPresent()
          || !deck.restOfLine().isBlank();
    }
    return isHeaded(first, Symbol.LAMBDA) || isHeaded(first, Symbol.LABEL);
  }

  private Object evalquote(Object function, Object arguments) {
    if (function instanceof Symbol name) {
      Cell cell = lisp.cell(name);
      if (cell.function == null && cell.autoload == null && cell.value() == null) {
        return lisp.eval(new Cons(name, arguments));
      }
    }
    return lisp.procedure(function).apply(Lists.items(arguments).toArray());
  }
}
