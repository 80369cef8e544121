package sp1.terminal.cli;

import java.util.List;
import sp1.lisp.eval.Listener;
import sp1.scratchpad.Outcome;
import sp1.terminal.files.Deck;
import sp1.terminal.files.Output;
import sp1.terminal.model.Keyboard;
import sp1.terminal.session.Session;

/** Feeds decks of cards to the LISP, and remembers whether all went well. */
final class Job {
  private final Session session;
  private final Output listing;
  private boolean begun;
  private boolean sound = true;

  Job(Session session, Output listing) {
    this.session = session;
    this.listing = listing;
  }

  /** Reads the next cards of the deck, and gives whether there has been no error. */
  boolean read(List<String> lines) {
    if (!lines.isEmpty()) {
      List<String> cards = lines.stream().map(Deck::withoutSerial).map(Keyboard::plain).toList();
      sound &= session.readCards(cards, !begun) == Outcome.DONE;
      begun = true;
    }
    return sound;
  }

  /** A program that is waiting for more cards is told that there are none. */
  void endDeck() {
    if (session.host().isWaiting()) {
      read(List.of(Listener.END_OF_FILE));
    }
    if (session.isContinuing()) {
      listing.println("ERROR IN READ: THE INPUT ENDS INSIDE AN EXPRESSION");
      session.abandon();
      sound = false;
    }
    begun = false;
  }

  int status() {
    return Status.of(sound);
  }
}
