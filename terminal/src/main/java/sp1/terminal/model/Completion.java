package sp1.terminal.model;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * The ways to finish a word.
 *
 * @param start what has been typed of it
 * @param words the whole words that start so, in order
 */
public record Completion(String start, List<String> words) {
  /** There is no word to finish. */
  public static final Completion NONE = new Completion("", List.of());

  private static final Pattern LAST_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]*+$");

  public static Completion among(String start, Collection<String> words) {
    return new Completion(
        start, words.stream().filter(word -> word.startsWith(start)).distinct().sorted().toList());
  }

  /** Finishes the name at the end of {@code keys}, in whatever case it was begun. */
  public static Completion ofName(String keys, Collection<String> names) {
    Matcher name = LAST_NAME.matcher(keys);
    return name.find()
        ? among(
            name.group().toLowerCase(Locale.ROOT),
            names.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList())
        : NONE;
  }

  /** The keys that all the words have next. */
  String addition() {
    return StringUtils.substring(
        StringUtils.getCommonPrefix(words.toArray(String[]::new)), start.length());
  }
}
