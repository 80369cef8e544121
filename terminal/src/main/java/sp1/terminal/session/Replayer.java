package sp1.terminal.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import sp1.scratchpad.Row;
import sp1.terminal.files.Fingerprint;
import sp1.transcript.Directive;
import sp1.transcript.Enclosure;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;

/** Types a transcript into a session as its directives say, and sorts the replies by typed line. */
final class Replayer implements Replay.Responder, Paper {
  private final Session session;
  private final Transcript transcript;

  /** The replies to each line that has been typed and not yet asked about. */
  private final Deque<List<String>> replies = new ArrayDeque<>();

  private int next;

  Replayer(Session session, Transcript transcript) {
    this.session = session;
    this.transcript = transcript;
  }

  @Override
  public List<String> replyTo(Transcript.Exchange exchange) {
    if (replies.isEmpty() && !session.wasInterrupted()) {
      exchange.width().ifPresent(session::preferWidth);
      type(exchange);
    }
    next++;
    return replies.isEmpty() ? List.of() : replies.remove();
  }

  private void type(Transcript.Exchange exchange) {
    Set<Directive> directives = transcript.directivesBefore(next);
    if (directives.contains(Directive.RESUMED)) {
      session.reopen();
    }
    if (directives.contains(Directive.ATTENTION)) {
      session.abandon();
    }
    boolean first = directives.contains(Directive.DECK);
    if (transcript.isLisp() && (first || directives.contains(Directive.MORE_CARDS))) {
      session.readCards(cards(), first);
      return;
    }
    if (exchange.line() > 1) {
      Fingerprint.in(transcript.lines().get(exchange.line() - 2))
          .ifPresent(session.host()::expectFile);
    }
    Enclosure.ending(transcript.lines().subList(0, exchange.line() - 1)).forEach(session::enclose);
    session.type(exchange.typed());
  }

  /** The typed lines from here to the next directive. */
  private List<String> cards() {
    List<String> cards = new ArrayList<>();
    int index = next;
    do {
      cards.add(transcript.exchanges().get(index++).typed());
    } while (index < transcript.exchanges().size() && transcript.directivesBefore(index).isEmpty());
    return cards;
  }

  @Override
  public void typed(String keys) {
    replies.add(new ArrayList<>());
  }

  @Override
  public void reply(Row row) {
    replies.getLast().addAll(row.lines());
  }
}
