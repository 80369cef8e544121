package sp1.terminal.session;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import sp1.scratchpad.Row;
import sp1.terminal.files.Fingerprint;
import sp1.transcript.Circumstances;
import sp1.transcript.Directive;
import sp1.transcript.Enclosure;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;

/** Types a transcript into a session as its directives say, and sorts the replies by typed line. */
final class Replayer implements Replay.Responder, Paper {
  private final Session session;
  private final Transcript transcript;
  private final Consumer<String> progress;

  /** The replies to each line that has been typed and not yet asked about. */
  private final Deque<List<String>> replies = new ArrayDeque<>();

  private int next;

  Replayer(Session session, Transcript transcript, Consumer<String> progress) {
    this.session = session;
    this.transcript = transcript;
    this.progress = progress;
  }

  /** How far a command got before it was stopped is chance, so such a reply is not compared. */
  @Override
  public List<String> replyTo(Transcript.Exchange exchange) {
    progress.accept("typed line " + (next + 1) + " of " + transcript.exchanges().size());
    List<String> enclosures = enclosuresAbove(exchange);
    if (replies.isEmpty() && !session.wasInterrupted()) {
      exchange.width().ifPresent(session::preferWidth);
      type(exchange, enclosures);
    }
    next++;
    List<String> given = replies.isEmpty() ? List.of() : replies.remove();
    return Circumstances.in(enclosures).stops().isEmpty() ? given : exchange.replyTexts();
  }

  private List<String> enclosuresAbove(Transcript.Exchange exchange) {
    return Enclosure.ending(transcript.lines().subList(0, exchange.line() - 1));
  }

  /** Heeds the directives before the next typed line, or at the end if there is none. */
  Set<Directive> heedDirectives() {
    Set<Directive> directives = transcript.directivesBefore(next);
    if (directives.contains(Directive.RESUMED)) {
      session.reopen();
    }
    if (directives.contains(Directive.ATTENTION)) {
      session.abandon();
    }
    return directives;
  }

  private void type(Transcript.Exchange exchange, List<String> enclosures) {
    Set<Directive> directives = heedDirectives();
    boolean first = directives.contains(Directive.DECK);
    if (transcript.isLisp() && (first || directives.contains(Directive.MORE_CARDS))) {
      List<Transcript.Exchange> cards = cards();
      cards.forEach(card -> enclosuresAbove(card).forEach(session::enclose));
      session.readCards(cards.stream().map(Transcript.Exchange::typed).toList(), first);
      return;
    }
    if (exchange.line() > 1) {
      Fingerprint.in(transcript.lines().get(exchange.line() - 2))
          .ifPresent(session.host()::expectFile);
    }
    Hindsight hindsight = new Hindsight(exchange, session.isContinuing());
    (enclosures.isEmpty() ? hindsight.circumstances().comments().lines() : enclosures.stream())
        .forEach(session::enclose);
    Optional<Duration> limit = enclosures.isEmpty() ? hindsight.timeLimit() : Optional.empty();
    if (limit.isPresent()) {
      session.host().withTimeLimit(limit.get(), () -> session.type(exchange.typed()));
    } else {
      session.type(exchange.typed());
    }
  }

  /** The typed lines from here to the next directive. */
  private List<Transcript.Exchange> cards() {
    List<Transcript.Exchange> cards = new ArrayList<>();
    int index = next;
    do {
      cards.add(transcript.exchanges().get(index++));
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
