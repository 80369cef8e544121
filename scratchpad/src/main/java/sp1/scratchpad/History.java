package sp1.scratchpad;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sp1.scratchpad.Evaluator.Snapshot;

/** The states that the workspace has been through, each with the typed lines that led to it. */
final class History {
  /**
   * The workspace after some typed lines.
   *
   * @param depth how many times )undo can go back
   * @param previous the state that )undo goes back to
   * @param basis the state in which typing the exchanges leads to this one
   * @param frozen the state whose rules outlast )clear
   */
  private record State(
      Snapshot contents,
      List<Exchange> exchanges,
      long valueCount,
      int depth,
      @Nullable State previous,
      @Nullable State basis,
      @Nullable State frozen) {}

  /** The typed lines that produced the values numbered from {@code first} to {@code last}. */
  record Values(List<Exchange> exchanges, long first, long last) {}

  /** A memo of more values is not kept for )undo, once the workspace has done with it. */
  private static final int LARGEST_SPARE_MEMO = 100_000;

  private final Evaluator evaluator;
  private final Snapshot empty;
  private State state;
  private long moves;

  History(Evaluator evaluator) {
    this.evaluator = evaluator;
    empty = evaluator.snapshot().withoutMemo();
    state = new State(evaluator.snapshot(), List.of(), 0, 0, null, null, null);
  }

  boolean hasChanged() {
    return !evaluator.snapshot().looksLike(state.contents());
  }

  /** Notes that the exchanges have led to the workspace as it is now. */
  void record(List<Exchange> exchanges) {
    advance(exchanges, state, state.frozen());
  }

  /** A way back to this point of the history. The evaluator has a mark of its own. */
  Runnable mark() {
    State marked = state;
    return () -> state = marked;
  }

  /** How many times the workspace has gone to another state, forward or back. */
  long moves() {
    return moves;
  }

  int depth() {
    return state.depth();
  }

  void undo() {
    State previous = state.previous();
    if (previous == null) {
      throw Refusal.because("THERE IS NO LINE TO TAKE BACK");
    }
    enter(previous);
  }

  /** Goes back to just before the line that produced a value. */
  void revert(long number) {
    if (number < 1 || number > state.valueCount()) {
      throw Refusal.because("THERE IS NO VALUE NUMBER " + number);
    }
    while (state.valueCount() >= number) {
      undo();
    }
  }

  void freeze(Exchange command) {
    record(List.of(command));
    State frozen = state;
    state =
        new State(
            frozen.contents(),
            frozen.exchanges(),
            frozen.valueCount(),
            frozen.depth(),
            frozen.previous(),
            frozen.basis(),
            frozen);
  }

  void clear(Exchange command) {
    State frozen = state.frozen();
    Snapshot kept = frozen == null ? empty : frozen.contents();
    evaluator.restore(kept.withoutMemo());
    if (frozen != null) {
      evaluator.setEnvironment(evaluator.call("RULES-ALONE", kept.environment()));
    }
    advance(frozen == null ? List.of() : List.of(command), frozen, frozen);
  }

  /** Frees the memory of all that )undo could go back to. */
  void forgetPast() {
    state =
        new State(
            state.contents(),
            state.exchanges(),
            state.valueCount(),
            0,
            null,
            state.basis(),
            state.frozen());
  }

  /** Makes a further change part of the last one, so that one )undo takes back both. */
  void amend(Exchange command) {
    State last = state;
    state = Objects.requireNonNull(last.previous());
    advance(
        Stream.concat(last.exchanges().stream(), Stream.of(command)).toList(),
        last.basis(),
        last.frozen());
  }

  /** What to type into an empty workspace to arrive at this one. */
  List<Exchange> exchanges() {
    Deque<List<Exchange>> lines = new ArrayDeque<>();
    for (State step = state; step != null; step = step.basis()) {
      lines.push(step.exchanges());
    }
    return lines.stream().flatMap(List::stream).toList();
  }

  /** The numbered values, the oldest first. */
  List<Values> values() {
    Deque<Values> values = new ArrayDeque<>();
    for (State step = state; step != null && step.valueCount() > 0; step = step.previous()) {
      long before = step.previous() == null ? 0 : step.previous().valueCount();
      if (step.valueCount() > before) {
        values.push(new Values(step.exchanges(), before + 1, step.valueCount()));
      }
    }
    return List.copyOf(values);
  }

  private void advance(List<Exchange> exchanges, @Nullable State basis, @Nullable State frozen) {
    moves++;
    long count = (Long) evaluator.call("VALUE-COUNT");
    Snapshot contents = evaluator.snapshot();
    Memo earlier = state.contents().memo();
    if (!earlier.equals(contents.memo()) && earlier.size() > LARGEST_SPARE_MEMO) {
      earlier.release();
    }
    state =
        new State(contents, List.copyOf(exchanges), count, state.depth() + 1, state, basis, frozen);
  }

  private void enter(State target) {
    moves++;
    state = target;
    evaluator.restore(target.contents());
    evaluator.stopWaiting();
  }
}
