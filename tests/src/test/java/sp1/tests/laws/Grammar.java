package sp1.tests.laws;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes random expressions from the templates of one subject. common.txt gives the format. */
final class Grammar {
  private static final Pattern SYMBOL = Pattern.compile("\\$([A-Z]+)");
  private static final int DEEPEST = 3;

  private final Map<String, List<String>> choices = new HashMap<>();
  private final List<String> templates = new ArrayList<>();

  Grammar(Path subject) {
    read(subject.resolveSibling("common.txt"));
    read(subject);
  }

  private void read(Path file) {
    try {
      for (String line : Files.readAllLines(file)) {
        String[] sides = line.split(" := ", 2);
        if (line.isBlank() || line.startsWith("#")) {
          continue;
        }
        if (sides.length == 1) {
          templates.add(line);
        } else {
          choices
              .computeIfAbsent(sides[0], name -> new ArrayList<>())
              .addAll(List.of(sides[1].split(" # ")));
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  String expression(Random random) {
    return expanded(templates.get(random.nextInt(templates.size())), 0, random);
  }

  /** Beyond some depth the first choice is taken, which must lead to an end. */
  private String expanded(String text, int depth, Random random) {
    return SYMBOL
        .matcher(text)
        .replaceAll(
            symbol -> {
              List<String> all = choices.get(symbol.group(1));
              boolean ends = all.stream().noneMatch(choice -> choice.contains(symbol.group()));
              String choice = all.get(depth < DEEPEST || ends ? random.nextInt(all.size()) : 0);
              String part = expanded(choice, depth + 1, random);
              return Matcher.quoteReplacement(part.matches("\\w+") ? part : "(" + part + ")");
            });
  }
}
