package sp1.terminal.model;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where ^, ~ and the quotes are dead keys, they arrive merged with the next key, as in ⁴, â and ñ.
 * This parts the two again.
 */
final class DeadKeys {
  private static final String RAISED =
      "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂ";
  private static final String CIRCUMFLEXED = "âĉêĝĥîĵôŝûŵŷẑÂĈÊĜĤÎĴÔŜÛŴŶẐ";

  /** The keys that start an exponent. */
  static final String POWERS = RAISED + CIRCUMFLEXED + "ˆ";

  /** What a dead key makes of each of the plain characters. */
  private record Merging(String key, String merged, String plain) {}

  /** An é is left out, since it has a key of its own. */
  private static final List<Merging> MERGINGS =
      List.of(
          new Merging("^", RAISED, "0123456789+−=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVW"),
          new Merging("^", CIRCUMFLEXED, "aceghijosuwyzACEGHIJOSUWYZ"),
          new Merging("~", "ãẽĩñõũṽỹÃẼĨÑÕŨṼỸ", "aeinouvyAEINOUVY"),
          new Merging("'", "áćǵíḱĺḿńóṕŕśúẃýźÁĆǴÍḰĹḾŃÓṔŔŚÚẂÝŹ", "acgiklmnoprsuwyzACGIKLMNOPRSUWYZ"));

  private static final Map<Character, String> ALONE =
      Map.of('ˆ', "^", '\u0302', "^", '˜', "~", '≃', "~=", '´', "'", '¨', "\"");

  private static final Pattern COMBINED = Pattern.compile("(.)\u0302");
  private static final Pattern RAISED_RUN = Pattern.compile("[" + RAISED + "]{3,}");
  private static final Pattern OPEN_SUM = Pattern.compile("(?!⁽[^⁽⁾]*⁾$).+[⁺⁻].+");

  private DeadKeys() {}

  static boolean isRaised(int key) {
    return RAISED.indexOf(key) >= 0;
  }

  /** The keys that were pressed for a character; null if no dead key makes it. */
  static @Nullable String pressedFor(int key) {
    for (Merging dead : MERGINGS) {
      int place = dead.merged().indexOf(key);
      if (place >= 0) {
        return dead.key() + dead.plain().charAt(place);
      }
    }
    return Character.isBmpCodePoint(key) ? ALONE.get((char) key) : null;
  }

  /** Puts a combining circumflex before its letter, and brackets round a raised sum. */
  static String arranged(String keys) {
    return RAISED_RUN
        .matcher(COMBINED.matcher(keys).replaceAll("^$1"))
        .replaceAll(run -> OPEN_SUM.matcher(run.group()).matches() ? "⁽$0⁾" : "$0");
  }
}
