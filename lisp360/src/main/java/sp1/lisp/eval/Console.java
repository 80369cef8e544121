package sp1.lisp.eval;

import static sp1.lisp.Symbol.NIL;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a program prints, a line at a time. */
final class Console {
  private final Oblist oblist;
  private final StringBuilder line = new StringBuilder();
  private Consumer<String> lines = unheard -> {};
  private Devices.@Nullable Sink file;

  /** The most characters on a line, or 0 for any number. */
  int width;

  Console(Oblist oblist) {
    this.oblist = oblist;
  }

  void install(Interpreter lisp) {
    lisp.define("PRINT", this::print);
    lisp.define("PRIN1", this::write);
    lisp.define("TERPRI", 0, 0, none -> endLine());
    lisp.define("READ", 0, 0, none -> lisp.cards.read());
    lisp.define("READ-CHARACTER", 0, 0, none -> lisp.cards.readCharacter());
  }

  void printTo(Consumer<String> destination) {
    lines = destination;
  }

  /** A way back to the unfinished line and the width as they are now. */
  Runnable mark() {
    String begun = line.toString();
    int columns = width;
    return () -> {
      line.replace(0, line.length(), begun);
      width = columns;
    };
  }

  /** Prints to a file, or with null to the standard output again. */
  void select(Devices.@Nullable Sink selected) {
    if (!Objects.equals(selected, file)) {
      freshLine();
      file = selected;
    }
  }

  void close(Devices.Sink sink) {
    if (sink.equals(file)) {
      select(null);
    }
    sink.close();
  }

  String text(Object value) {
    return oblist.print(value);
  }

  Object print(Object value) {
    write(value);
    endLine();
    return value;
  }

  /** An error goes to the standard output, whichever file is selected. */
  void complain(String report) {
    freshLine();
    lines.accept(report);
  }

  /** Ends a line that PRIN1 has begun. */
  void freshLine() {
    if (!line.isEmpty()) {
      endLine();
    }
  }

  /** A full line is broken at its last blank, or else where it is full. */
  private Object write(Object value) {
    line.append(text(value));
    while (width > 0 && line.length() > width) {
      int blank = line.lastIndexOf(" ", width);
      send(line.substring(0, blank > 0 ? blank : width));
      line.delete(0, blank > 0 ? blank + 1 : width);
    }
    return value;
  }

  private Object endLine() {
    String text = line.toString();
    line.setLength(0);
    send(text);
    return NIL;
  }

  private void send(String text) {
    if (file == null) {
      lines.accept(text);
    } else {
      file.writeLine(text);
    }
  }
}
