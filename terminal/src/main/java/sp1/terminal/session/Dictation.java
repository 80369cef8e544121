package sp1.terminal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.Strings;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Row;
import sp1.terminal.files.Script;
import sp1.terminal.model.FileCommand;
import sp1.terminal.model.Keyboard;
import sp1.terminal.model.Layout;
import sp1.transcript.Directive;

/** Types one file of commands, or one transcript, into a session. Its notices name their line. */
public final class Dictation {
  private final Session session;
  private final String name;
  private final Script script = new Script();
  private final Printed printed = new Printed();
  private int line;
  private boolean warned;

  /** The rows that answered the last typed line. */
  private static final class Printed implements Paper {
    private final List<String> rows = new ArrayList<>();

    @Override
    public void typed(String keys) {
      rows.clear();
    }

    @Override
    public void reply(Row row) {
      rows.addAll(row.lines());
    }

    /** Strikes out the row that a line of the file repeats, if there is one. */
    boolean strikeOut(String text) {
      String wanted = Keyboard.strike(Strings.CS.removeStart(text.strip(), "\\"));
      while (!rows.isEmpty()) {
        if (rows.remove(0).strip().equalsIgnoreCase(wanted)) {
          return true;
        }
      }
      return false;
    }
  }

  public Dictation(Session session, String name) {
    this.session = session;
    this.name = name;
  }

  /** Types the next lines of the file, up to an interrupt. True if none was refused. */
  public boolean type(List<String> lines) {
    Consumer<String> notices = session.noticeTo(unheard -> {});
    session.noticeTo(text -> notices.accept(name + ":" + line + ": " + text));
    session.add(printed);
    try {
      return session.host().typingFrom(name, () -> takeAll(lines, notices));
    } finally {
      session.remove(printed);
      session.noticeTo(notices);
    }
  }

  private boolean takeAll(List<String> lines, Consumer<String> notices) {
    boolean sound = true;
    for (Script.Entry entry : script.entries(lines)) {
      sound &= session.wasInterrupted() || take(entry, notices);
    }
    return sound;
  }

  private boolean take(Script.Entry entry, Consumer<String> notices) {
    if (entry instanceof Script.Typed typed) {
      line = typed.line();
      foreignKey(typed).ifPresent(notices);
      typed.width().ifPresent(session::preferWidth);
      return session.type(typed.text()) == Outcome.DONE;
    }
    if (entry instanceof Script.Untyped untyped) {
      passOver(untyped, notices);
    } else if (entry instanceof Script.CountLike comment) {
      if (session.host().layout().equals(Layout.OF_1974) && !session.hasQuit()) {
        notices.accept(notCounted(name, comment.line()));
      }
    } else if (entry instanceof Script.Enclosed enclosed) {
      session.enclose(enclosed.comment());
    } else if (entry.equals(new Script.Directed(Directive.RESUMED))) {
      session.reopen();
    } else if (entry.equals(new Script.Directed(Directive.ATTENTION))) {
      session.abandon();
    } else if (entry.equals(new Script.Directed(Directive.LISP))
        || entry.equals(new Script.Directed(Directive.LISP_360))) {
      notices.accept(name + ": this is a log of sp1 lisp. Replay it with sp1 check.");
    }
    return true;
  }

  /** The notice for a line of a transcript that may be a command without its prompt. */
  public static String notTyped(String name, int line) {
    return name
        + ":"
        + line
        + ": This line was not typed, and is not a reply that was given."
        + " In a file that has >>> lines, only those are typed.";
  }

  /** The notice for a comment that may have been meant for the operator #. */
  static String notCounted(String name, int line) {
    return name + ":" + line + ": " + Keyboard.NOT_COUNTED;
  }

  private void passOver(Script.Untyped untyped, Consumer<String> notices) {
    if (!warned && !session.hasQuit() && !printed.strikeOut(untyped.text())) {
      warned = true;
      notices.accept(notTyped(name, untyped.line()));
    }
  }

  private Optional<String> foreignKey(Script.Typed typed) {
    int index = Session.firstForeign(typed.text(), session.host().layout());
    if (index < 0 || session.hasQuit() || FileCommand.literalIn(typed.text()).isPresent()) {
      return Optional.empty();
    }
    int key = typed.text().codePointAt(index);
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s:%d:%d: '%c' (%s) is not on the ball",
            name,
            typed.line(),
            typed.indent() + index + 1,
            Character.isISOControl(key) ? '?' : key,
            Keyboard.nameOf(key)));
  }
}
