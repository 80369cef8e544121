package sp1.terminal.session;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sp1.scratchpad.Formula;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Row;
import sp1.terminal.files.Fingerprint;
import sp1.terminal.model.Completion;
import sp1.terminal.model.Layout;
import sp1.transcript.Circumstances;

/** The program at the other end of the line. */
public interface Host {
  /** Answers a line that has been struck and edited. Interrupt the thread to stop it. */
  Outcome type(String line, Consumer<Row> replies);

  /** As {@link #type}, for text that nobody is typing. */
  default Outcome readCards(String cards, Consumer<Row> replies) {
    return type(cards, replies);
  }

  /** A line has been refused before it was sent. */
  default void dropLine() {
    abandon();
  }

  /** Whether the last line left a command unfinished. */
  boolean isContinuing();

  /** Whether a bare carriage return means anything now. */
  boolean isWaiting();

  /** Whether a user's program has stopped to read the next line. */
  default boolean isProgramWaiting() {
    return false;
  }

  /** Forgets an unfinished command, and ends an iteration. */
  void abandon();

  void setWidth(int columns);

  /** Sends hints and notices, which are never part of a reply, to {@code notices}. */
  default void noticeTo(Consumer<String> notices) {}

  /** Tells a newcomer how to begin. */
  default String greeting() {
    return "";
  }

  /** What the host expects next, if that is not simply a new command; otherwise "". */
  default String expectation() {
    return "";
  }

  /** The ways to finish the last word of a line that is being typed. */
  default Completion complete(String keys) {
    return Completion.NONE;
  }

  /** How many lines of the text that it is answering the host has begun to read. */
  default int linesRead() {
    return 1;
  }

  /** Gives what {@code replay} gives. Meanwhile the host writes no file. */
  default <T> T rehearse(Supplier<T> replay) {
    return replay.get();
  }

  /** Gives what {@code typing} gives. Meanwhile a file is looked for beside the one named too. */
  default <T> T typingFrom(String fileName, Supplier<T> typing) {
    return typing.get();
  }

  /** Gives what {@code typing} gives. Meanwhile this limit holds, or none for zero. */
  default <T> T withTimeLimit(Duration limit, Supplier<T> typing) {
    return typing.get();
  }

  /** What the last line took from the machine. */
  default Circumstances circumstances() {
    return Circumstances.NONE;
  }

  /** Whether the last line ran out of time or memory, and left no more trace than ATTN does. */
  default boolean wasStoppedWhole() {
    return false;
  }

  /** How far a long piece of work has got, or "". Any thread may ask at any time. */
  default String progress() {
    return "";
  }

  /** How the workspace stands to the disk. */
  default Filing filing() {
    return Filing.NONE;
  }

  /** The file that the last line loaded or read, if it did. */
  default Optional<Fingerprint> fileRead() {
    return Optional.empty();
  }

  /** Tells the host which text the next line found when it was first typed. */
  default void expectFile(Fingerprint fingerprint) {}

  /** Gives the host a comment that keeps one of the circumstances of the next line. */
  default void enclose(String comment) {}

  /** How the keys of the next line are struck. */
  default Layout layout() {
    return Layout.OF_1971;
  }

  /** The line that changes to the language of that year, if one is needed and can be typed. */
  default Optional<String> changeTo(int language) {
    return Optional.empty();
  }

  /** Tells )display how to open the 2250. The opener answers whether it could. */
  default void displayWith(BooleanSupplier opener) {}

  /** The latest value, for a display to draw. */
  default Optional<Formula> formula() {
    return Optional.empty();
  }

  /** Whether the next line may be a command that alters a part of that value. */
  default boolean takesAlter() {
    return false;
  }

  /** Listens again, if the conversation had been ended. */
  default void reopen() {}

  /** The line that leaves a visit to LISP, if the conversation is on one. */
  default Optional<String> wayBack() {
    return Optional.empty();
  }
}
