package sp1.scratchpad;

import org.jspecify.annotations.Nullable;
import sp1.scratchpad.input.Translator1974;

/**
 * Which language the lines are read in.
 *
 * @param later the translator of 1974, which is kept while 1971's is in use; null until it is
 *     wanted
 */
record Language(int year, @Nullable Translator1974 later) {
  static final int EARLIER = 1971;
  static final int LATER = 1974;
  static final Language FIRST = new Language(EARLIER, null);

  /** The translator of 1974, if that is the language in use. */
  @Nullable Translator1974 laterInUse() {
    return year == LATER ? later : null;
  }
}
