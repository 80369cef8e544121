package sp1.lisp.eval;

import static sp1.lisp.Symbol.NIL;

import java.util.function.Consumer;
import sp1.lisp.LispError;
import sp1.lisp.Printer;
import sp1.lisp.Reader;
import sp1.lisp.Symbol;

/** What a program prints, and the deck that it reads. */
final class Console {
  private static final Symbol END_OF_RECORD = Symbol.of("$EOR$");
  private static final Symbol END_OF_FILE = Symbol.of("$EOF$");

  private final StringBuilder line = new StringBuilder();
  private Consumer<String> lines = unheard -> {};
  Reader deck = new Reader("");

  void install(Interpreter lisp) {
    lisp.define("PRINT", this::print);
    lisp.define("PRIN1", this::write);
    lisp.define("TERPRI", 0, 0, none -> endLine());
    lisp.define("READ", 0, 0, none -> read());
    lisp.define("READ-CHARACTER", 0, 0, none -> readCharacter());
  }

  void printTo(Consumer<String> destination) {
    lines = destination;
  }

  Object print(Object value) {
    write(value);
    endLine();
    return value;
  }

  /** Ends a line that PRIN1 has begun. */
  void freshLine() {
    if (!line.isEmpty()) {
      endLine();
    }
  }

  private Object write(Object value) {
    line.append(Printer.print(value));
    return value;
  }

  private Object endLine() {
    String text = line.toString();
    line.setLength(0);
    lines.accept(text);
    return NIL;
  }

  private Object read() {
    try {
      return deck.hasNext() ? deck.read() : END_OF_FILE;
    } catch (Reader.Incomplete incomplete) {
      throw new LispError("THE INPUT ENDS INSIDE AN EXPRESSION");
    }
  }

  private Object readCharacter() {
    int next = deck.readCharacter();
    if (next < 0 || next == '\n') {
      return next < 0 ? END_OF_FILE : END_OF_RECORD;
    }
    return AtomFunctions.character(Character.toUpperCase((char) next));
  }
}
