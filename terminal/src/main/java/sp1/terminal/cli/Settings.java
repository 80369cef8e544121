package sp1.terminal.cli;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import sp1.terminal.model.Pace;

/** The options that the commands share. A {@code timeLimit} of zero means none. */
record Settings(
    OptionalInt width,
    Pace pace,
    boolean strict,
    boolean transcript,
    Duration timeLimit,
    @Nullable Charset encoding,
    @Nullable String log,
    @Nullable String svg) {}
