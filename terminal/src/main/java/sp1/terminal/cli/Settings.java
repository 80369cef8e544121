package sp1.terminal.cli;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sp1.terminal.files.TextFiles;
import sp1.terminal.model.Pace;

/**
 * The options that the commands share.
 *
 * @param language the year of the language to start in, if one has been asked for
 * @param timeLimit zero for none
 * @param resumed the log or journal from whose end the conversation goes on
 * @param journal whether a sitting at the screen or window is journalled
 * @param notes whether plain paper gets the captions of a show
 */
record Settings(
    OptionalInt width,
    OptionalInt language,
    Pace pace,
    boolean strict,
    Windowing windowing,
    boolean quiet,
    boolean transcript,
    Duration timeLimit,
    @Nullable Charset encoding,
    boolean cards,
    @Nullable String log,
    @Nullable String resumed,
    boolean journal,
    @Nullable String svg,
    boolean animate,
    boolean notes) {
  TextFiles files(Streams streams, Consumer<String> notices) {
    return new TextFiles(streams.in(), encoding, cards, notices);
  }
}
