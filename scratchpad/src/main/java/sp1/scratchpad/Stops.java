package sp1.scratchpad;

import java.util.ArrayList;
import java.util.List;

/** Counts the commands of the typed line, notes those that are stopped, and stops them again. */
final class Stops {
  private final List<Stop> met = new ArrayList<>();
  private List<Stop> due = List.of();
  private List<Stop> dueNext = List.of();
  private int command;

  void repeatOnNextLine(List<Stop> stops) {
    dueNext = List.copyOf(stops);
  }

  void beginLine() {
    met.clear();
    due = dueNext;
    dueNext = List.of();
    command = 0;
  }

  /** Refuses the line if it is due to be stopped as a whole. */
  void admitLine() {
    admit(0);
  }

  /** Counts a command, and refuses it if it is due to be stopped. */
  void admitCommand() {
    admit(++command);
  }

  /**
   * Counts a command that deals with its own stop, and tells whether one is due with this cause.
   */
  boolean admitCommandUnless(String cause) {
    if (due.contains(new Stop(command + 1, cause))) {
      command++;
      return true;
    }
    admitCommand();
    return false;
  }

  private void admit(int place) {
    for (Stop stop : due) {
      if (stop.command() == place) {
        throw Refusal.because(stop.cause());
      }
    }
  }

  /** Notes the refusal of the latest command, if it is a stop. */
  void note(Refusal refusal) {
    refusal.stopCause().ifPresent(cause -> met.add(new Stop(command, cause)));
  }

  /** The same for a refusal that takes back the whole line, however many commands have begun. */
  void noteOfLine(Refusal refusal, boolean isOneCommand) {
    met.clear();
    command = isOneCommand ? 1 : 0;
    note(refusal);
  }

  /** For a line that is abandoned, whose stops count for nothing. */
  void forget() {
    met.clear();
  }

  List<Stop> met() {
    return List.copyOf(met);
  }
}
