package sp1.terminal.model;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A system command that names a file. The name is today's and not 1971's, so it is taken key for
 * key, with no substitution and no deleting by {@code @}.
 */
public record FileCommand(Verb verb, String name) {
  /** What is to be done with the file. */
  public enum Verb {
    SAVE,
    LOAD,
    READ,
    USE,
    DISPLAY
  }

  private static final Pattern LINE =
      Pattern.compile(
          "(?i)_*\\)_*(save|load|read|use|display)(?:_+([^\\x08]*?))?_*"
              .replace("_", PastedText.BLANK));

  /** The command that a line is, if it is one. */
  public static Optional<FileCommand> of(String line) {
    Matcher command = LINE.matcher(line);
    return command.matches()
        ? Optional.of(
            new FileCommand(
                Verb.valueOf(command.group(1).toUpperCase(Locale.ROOT)),
                StringUtils.defaultString(command.group(2))))
        : Optional.empty();
  }

  /** The keys that ¢ has not deleted, if they are such a command. */
  public static Optional<String> literalIn(String keys) {
    String line = keys.substring(keys.lastIndexOf('¢') + 1);
    String afterBackslash = StringUtils.substringAfter(line, '\\');
    return Stream.of(line, afterBackslash).filter(text -> of(text).isPresent()).findFirst();
  }
}
