package sp1.lisp.eval;

import static sp1.lisp.Lists.isHeaded;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import sp1.lisp.Cons;
import sp1.lisp.DeepStack;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Printer;
import sp1.lisp.Reader;
import sp1.lisp.Symbol;

/**
 * The top level: text goes in, and each value is printed on a line. It takes ordinary forms and
 * EVALQUOTE doublets alike, and returns from any error.
 */
public final class Listener {
  private static final Symbol STOP = Symbol.of("STOP");

  /** A direction card for LISP 1.5's monitor, which starts a packet or ends the deck. */
  private static final Pattern MONITOR_CARD =
      Pattern.compile("(?i)(TEST|TST|SETSET|SET|FIN)( +[A-Z][^()]*)? *");

  private final Interpreter lisp;
  private String unfinished = "";
  private int carriedLines;
  private boolean stopped;

  public Listener(Interpreter lisp) {
    this.lisp = lisp;
  }

  /**
   * Carries out whatever {@code text} completes, and keeps the rest for the next call.
   *
   * @return whether all went without an error
   * @throws Attention if the calling thread is interrupted
   */
  public boolean type(String text, Consumer<String> lines) {
    String input = unfinished + text + "\n";
    Reader deck = new Reader(input);
    carriedLines = StringUtils.countMatches(unfinished, '\n');
    unfinished = "";
    lisp.console.deck = deck;
    lisp.printTo(lines);
    return DeepStack.call(() -> runDeck(deck, input));
  }

  /** How many lines of the latest text have been begun. */
  public int linesRead() {
    return lisp.console.deck.linesBegun() - carriedLines;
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

  private boolean runDeck(Reader deck, String input) {
    boolean sound = true;
    while (deck.hasNext()) {
      int start = deck.position();
      try {
        lisp.run(() -> step(deck)).ifPresent(this::show);
      } catch (Reader.Incomplete incomplete) {
        unfinished = input.substring(start);
        break;
      } catch (LispError error) {
        show(error.report());
        sound = false;
      }
    }
    return sound;
  }

  private void show(String line) {
    lisp.console.freshLine();
    lisp.console.print(line);
  }

  /** The printed value of the next form or doublet, if there is one. */
  private Optional<String> step(Reader deck) {
    if (isMonitorCard(deck)) {
      stopped = deck.restOfLine().regionMatches(true, 0, "FIN", 0, 3);
      deck.skipLine();
    } else if (stopped) {
      deck.skipLine();
    } else {
      Object first = read(deck);
      stopped = first.equals(STOP);
      if (!stopped) {
        Object value = startsDoublet(first, deck) ? evalquote(first, read(deck)) : lisp.eval(first);
        return Optional.of(Printer.print(value));
      }
    }
    return Optional.empty();
  }

  private boolean isMonitorCard(Reader deck) {
    Matcher card = MONITOR_CARD.matcher(deck.restOfLine());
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
      if (cell.function == null && cell.autoload == null && cell.value == null) {
        return lisp.eval(new Cons(name, arguments));
      }
    }
    return lisp.procedure(function).apply(Lists.items(arguments).toArray());
  }
}
