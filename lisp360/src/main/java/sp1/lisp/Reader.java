package sp1.lisp;

import static sp1.lisp.Lists.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Text to S-expressions. It reads LISP 1.5 cards (commas as blanks, {@code $$} names, octal) and
 * later usage too: lower case, comments, strings, quote marks and backquote.
 */
public final class Reader {
  /** The text stopped in the middle of an S-expression. */
  public static final class Incomplete extends RuntimeException {
    private static final long serialVersionUID = 1;

    Incomplete() {
      super("THE INPUT ENDS INSIDE AN EXPRESSION", null, false, false);
    }
  }

  private final String text;
  private final Function<String, Symbol> oblist;
  private int position;
  private int backquotes;
  private int counted;
  private int lineEnds;

  public Reader(String text) {
    this(text, Symbol::of);
  }

  /** A reader that asks {@code oblist} for the atom of each name. */
  public Reader(String text, Function<String, Symbol> oblist) {
    this.text = text;
    this.oblist = oblist;
  }

  /** Every S-expression in {@code text}. */
  public static List<Object> readAll(String text) {
    Reader reader = new Reader(text);
    List<Object> forms = new ArrayList<>();
    while (reader.hasNext()) {
      forms.add(reader.read());
    }
    return forms;
  }

  /** Passes over blanks, comments and spare closing parentheses. */
  public boolean hasNext() {
    backquotes = 0;
    while (skipBlanks() && text.charAt(position) == ')') {
      position++;
    }
    return position < text.length();
  }

  public int position() {
    return position;
  }

  /** The text from a position to the end. */
  public String textFrom(int start) {
    return text.substring(start);
  }

  /** How many lines have been begun. */
  public int linesBegun() {
    for (; counted < position - 1; counted++) {
      lineEnds += text.charAt(counted) == '\n' ? 1 : 0;
    }
    return lineEnds + 1;
  }

  /** What has not been read of the current line. */
  public String restOfLine() {
    int end = text.indexOf('\n', position);
    return text.substring(position, end < 0 ? text.length() : end);
  }

  public void skipAll() {
    position = text.length();
  }

  public void skipLine() {
    position = Math.min(text.length(), position + restOfLine().length() + 1);
  }

  /** The next character, or -1 at the end. */
  public int readCharacter() {
    return position < text.length() ? text.charAt(position++) : -1;
  }

  public Object read() {
    char first = peek();
    if (first == '$' && text.startsWith("$$", position)) {
      return readLiteralName();
    }
    if (first == '#' && text.startsWith("#'", position)) {
      position += 2;
      return list(Symbol.FUNCTION, read());
    }
    if (isInWord(first)) {
      return readAtom();
    }
    position++;
    return switch (first) {
      case '(' -> readList();
      case '\'' -> list(Symbol.QUOTE, read());
      case '`' -> Backquote.expand(readNested(1));
      case ',' -> readUnquoted();
      case '"' -> readUntil('"');
      default -> throw new LispError("MISPLACED " + first);
    };
  }

  private Object readList() {
    List<Object> items = new ArrayList<>();
    Object tail = Symbol.NIL;
    for (char next = peek(); next != ')'; next = peek()) {
      if (next == '.' && !items.isEmpty()) {
        position++;
        tail = read();
        if (peek() != ')') {
          throw new LispError("MORE THAN ONE ITEM AFTER A DOT");
        }
      } else {
        items.add(read());
      }
    }
    position++;
    return Lists.from(items, tail);
  }

  private Object readUnquoted() {
    boolean spliced = text.startsWith("@", position);
    position += spliced ? 1 : 0;
    return new Backquote.Unquoted(readNested(-1), spliced);
  }

  private Object readNested(int backquotesEntered) {
    backquotes += backquotesEntered;
    Object form = read();
    backquotes -= backquotesEntered;
    return form;
  }

  private Symbol readLiteralName() {
    position += 2;
    int delimiter = readCharacter();
    if (delimiter < 0) {
      throw new Incomplete();
    }
    return oblist.apply(readUntil((char) delimiter).toUpperCase(Locale.ROOT));
  }

  private String readUntil(char delimiter) {
    int end = text.indexOf(delimiter, position);
    if (end < 0) {
      throw new Incomplete();
    }
    String content = text.substring(position, end);
    position = end + 1;
    return content;
  }

  private Object readAtom() {
    int start = position;
    skipWord();
    if (text.startsWith(".", position) && Numerals.isInteger(text.substring(start, position))) {
      int point = position++;
      skipWord();
      if (!(Numerals.parse(text.substring(start, position)) instanceof Double)) {
        position = point;
      }
    }
    String word = text.substring(start, position).toUpperCase(Locale.ROOT);
    Object number = Numerals.parse(word);
    return number == null ? oblist.apply(word) : number;
  }

  private void skipWord() {
    while (position < text.length() && isInWord(text.charAt(position))) {
      position++;
    }
  }

  private static boolean isInWord(char c) {
    return switch (c) {
      case '(', ')', '.', ',', ';', '\'', '`', '"' -> false;
      default -> c > ' ';
    };
  }

  private char peek() {
    if (!skipBlanks()) {
      throw new Incomplete();
    }
    return text.charAt(position);
  }

  /** Whether anything follows the blanks. A comma is a blank outside a backquote. */
  private boolean skipBlanks() {
    while (position < text.length()) {
      char next = text.charAt(position);
      if (next == ';') {
        skipLine();
      } else if (next <= ' ' || (next == ',' && backquotes == 0)) {
        position++;
      } else {
        return true;
      }
    }
    return false;
  }
}
