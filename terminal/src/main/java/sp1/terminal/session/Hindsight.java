package sp1.terminal.session;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sp1.terminal.model.FileCommand;
import sp1.transcript.Circumstances;
import sp1.transcript.Transcript;

/**
 * What the reply tells of the circumstances of a line that has no comments to record them, as in a
 * log of an earlier release.
 *
 * @param continued whether the line ends a command that began on an earlier one
 */
record Hindsight(Transcript.Exchange exchange, boolean continued) {
  private static final Pattern STOP =
      Pattern.compile(
          "CAN'T DO: (THE TIME LIMIT IS (\\d{1,9}(?:\\.\\d+)?) SECONDS?|OUT OF MEMORY)");

  /** A )save that failed, or the stop of a line that holds just one command. */
  Circumstances circumstances() {
    Optional<FileCommand> command = FileCommand.of(exchange.typed());
    if (command.isPresent()) {
      return new Circumstances(failedSave(command.get()).stream().toList(), List.of());
    }
    return stop()
        .filter(reply -> !continued && !exchange.typed().contains(";"))
        .map(reply -> new Circumstances.Stop(1, 1, reply.group(1)))
        .map(stop -> new Circumstances(List.of(), List.of(stop)))
        .orElse(Circumstances.NONE);
  }

  /** The limit that stopped some command of the line. Under it, the line at least ends. */
  Optional<Duration> timeLimit() {
    return stop()
        .map(reply -> reply.group(2))
        .map(seconds -> Duration.ofMillis(new BigDecimal(seconds).movePointRight(3).longValue()));
  }

  private Optional<Matcher> stop() {
    return exchange.replyTexts().stream().map(STOP::matcher).filter(Matcher::matches).findFirst();
  }

  private Optional<Circumstances.File> failedSave(FileCommand command) {
    String reply = String.join("", exchange.replyTexts()).toUpperCase(Locale.ROOT);
    return command.verb() == FileCommand.Verb.SAVE && reply.matches("CAN'T DO: .+: .+")
        ? Optional.of(
            Circumstances.File.failing(
                command.name(), reply.substring(reply.lastIndexOf(": ") + 2)))
        : Optional.empty();
  }
}
