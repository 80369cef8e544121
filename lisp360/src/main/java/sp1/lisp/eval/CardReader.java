package sp1.lisp.eval;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import sp1.lisp.LispError;
import sp1.lisp.Reader;
import sp1.lisp.Symbol;

/** The input of a job. The top level, READ and the character functions share one place in it. */
final class CardReader {
  static final Symbol OVERRUN = Symbol.fresh("OVERRUN");

  private static final Symbol END_OF_RECORD = Symbol.of("$EOR$");
  private static final Symbol END_OF_FILE = Symbol.of("$EOF$");
  private static final int MOST_READS_PAST_THE_END = 1000;

  private final Oblist oblist;
  private Reader deck = new Reader("");
  private @Nullable Reader file;
  private @Nullable Reader data;
  private boolean dataSought;
  private int readsPastTheEnd;

  /** Waits until more cards have been loaded. It is false if there will be none. */
  BooleanSupplier refill = () -> false;

  CardReader(Oblist oblist) {
    this.oblist = oblist;
  }

  Reader readerOf(String text) {
    return new Reader(text, oblist::intern);
  }

  Reader deck() {
    return deck;
  }

  void load(String cards) {
    deck = readerOf(cards);
    readsPastTheEnd = 0;
    endPacket();
  }

  /** Forgets the data cards of the packet that has ended. */
  void endPacket() {
    data = null;
    dataSought = false;
  }

  /** Reads from a file, or with null from the deck again. */
  void select(@Nullable Reader selected) {
    file = selected;
  }

  /** Where the next doublet is: in the selected file until that ends, and then in the deck. */
  Reader doublets() {
    if (file != null && !file.hasNext()) {
      file = null;
    }
    return file == null ? deck : file;
  }

  Object read() {
    while (true) {
      Reader source = source();
      boolean begun = source.hasNext();
      int start = source.position();
      try {
        if (begun) {
          return source.read();
        }
      } catch (Reader.Incomplete incomplete) {
        if (!refilled(source)) {
          throw new LispError("THE INPUT ENDS INSIDE AN EXPRESSION");
        }
        load(source.textFrom(start) + deck.textFrom(0));
        continue;
      }
      if (!refilled(source)) {
        return end();
      }
    }
  }

  Object readCharacter() {
    int next = source().readCharacter();
    while (next < 0 && refilled(source())) {
      next = source().readCharacter();
    }
    if (next < 0 || next == '\n') {
      return next < 0 ? end() : END_OF_RECORD;
    }
    return AtomFunctions.character(oblist, Character.toUpperCase((char) next));
  }

  /** LISP 1.5 read a whole packet before it ran any of it, so a job's data came after STOP. */
  private Reader source() {
    if (file != null) {
      return file;
    }
    if (!dataSought) {
      dataSought = true;
      data = Monitor.dataAfterStop(deck.textFrom(deck.position())).map(this::readerOf).orElse(null);
    }
    return data == null ? deck : data;
  }

  private boolean refilled(Reader exhausted) {
    return exhausted.equals(deck) && refill.getAsBoolean();
  }

  /** A program that never heeds the end is stopped, in a way that ERRORSET cannot catch. */
  private Object end() {
    if (++readsPastTheEnd > MOST_READS_PAST_THE_END) {
      readsPastTheEnd = 0;
      throw new Exit(OVERRUN, Symbol.NIL);
    }
    return END_OF_FILE;
  }
}
