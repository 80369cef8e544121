package sp1.web.teavm;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Platform;
import sp1.terminal.files.TextFiles;
import sp1.web.BrowserPlatform;

/** Methods that the browser has in place of others of the same name. */
public final class StandIns {
  /** The class whose static method this is. Any other method has its receiver first. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface StaticIn {
    Class<?> value();
  }

  private static final @Nullable Long[] SMALL_LONGS = new Long[256];

  private StandIns() {}

  @StaticIn(Platform.class)
  public static Platform local() {
    return new BrowserPlatform();
  }

  /** Java promises one object for each value of a byte, and compiled LISP relies on that. */
  @StaticIn(Long.class)
  @SuppressWarnings({"removal", "BoxedPrimitiveConstructor"})
  public static Long valueOf(long value) {
    if (value != (byte) value) {
      return new Long(value);
    }
    int place = (int) value - Byte.MIN_VALUE;
    Long known = SMALL_LONGS[place];
    if (known == null) {
      known = new Long(value);
      SMALL_LONGS[place] = known;
    }
    return known;
  }

  /** TeaVM's takes in spare words, so that equal numbers could hash apart. */
  public static int hashCode(BigInteger n) {
    return 31 * n.intValue() + n.bitLength();
  }

  /** TeaVM fails to normalise a path. */
  @StaticIn(TextFiles.class)
  public static Path absolute(String name) {
    List<String> steps = new ArrayList<>();
    for (String step : name.split("/", -1)) {
      if (step.equals("..") && !steps.isEmpty()) {
        steps.remove(steps.size() - 1);
      } else if (!step.matches("[.]*")) {
        steps.add(step);
      }
    }
    return Path.of("/" + String.join("/", steps));
  }

  // TeaVM's library lacks the rest.

  /** A browser does not tell how much memory there is. */
  public static long maxMemory(Runtime runtime) {
    return Long.MAX_VALUE;
  }

  @SuppressWarnings("JavaDurationGetSecondsToToSeconds")
  public static long toSeconds(Duration duration) {
    return duration.getSeconds();
  }

  @StaticIn(Character.class)
  public static String toString(int codePoint) {
    return new String(Character.toChars(codePoint));
  }

  @StaticIn(Integer.class)
  public static int parseUnsignedInt(String digits, int radix) {
    return (int) Long.parseLong(digits, radix);
  }

  /** By schoolbook multiplication of halves, of which the upper ones have the signs. */
  @StaticIn(Math.class)
  public static long multiplyHigh(long x, long y) {
    long xLow = x & 0xffffffffL;
    long yLow = y & 0xffffffffL;
    long middle = (x >> 32) * yLow + ((xLow * yLow) >>> 32);
    long other = xLow * (y >> 32) + (middle & 0xffffffffL);
    return (x >> 32) * (y >> 32) + (middle >> 32) + (other >> 32);
  }

  @StaticIn(Arrays.class)
  public static int compare(int[] a, int[] b) {
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      if (a[i] != b[i]) {
        return Integer.compare(a[i], b[i]);
      }
    }
    return a.length - b.length;
  }

  @StaticIn(Arrays.class)
  public static Spliterator<Object> spliterator(Object[] items, int from, int to) {
    return Arrays.asList(items).subList(from, to).spliterator();
  }

  @StaticIn(Stream.class)
  public static Stream<Object> ofNullable(@Nullable Object item) {
    return item == null ? Stream.empty() : Stream.of(item);
  }

  public static Predicate<String> asMatchPredicate(Pattern pattern) {
    return text -> pattern.matcher(text).matches();
  }

  public static Stream<MatchResult> results(Matcher matcher) {
    List<MatchResult> results = new ArrayList<>();
    while (matcher.find()) {
      results.add(matcher.toMatchResult());
    }
    return results.stream();
  }

  @SuppressWarnings("JdkObsolete")
  public static String replaceAll(Matcher matcher, Function<MatchResult, String> replacement) {
    StringBuffer text = new StringBuffer();
    while (matcher.find()) {
      matcher.appendReplacement(text, replacement.apply(matcher.toMatchResult()));
    }
    return matcher.appendTail(text).toString();
  }

  public static Stream<String> lines(String text) {
    String[] lines = text.split("\r\n|\r|\n", -1);
    return Stream.of(lines).limit(lines.length - (lines[lines.length - 1].isEmpty() ? 1 : 0));
  }
}
