package sp1.scratchpad.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sp1.lisp.LispError;

/** A text-to-text extension: whole words that stand for other text. */
record TextRule(List<String> words, List<Token> replacement, boolean prints) {
  private static final int MAX_TOKENS = 2_000_000;

  /** A rule that prints must give one new word or sign for one name. */
  TextRule {
    if (prints
        && (words.size() != 1
            || Character.isDigit(words.get(0).charAt(0))
            || replacement.size() != 1
            || replacement.get(0).kind() != Token.Kind.NAME)) {
      throw new LispError(
          "WITH NO DUMMIES, A NOTATION THAT PRINTS MUST BE ONE WORD OR SIGN FOR ONE NAME. USE =");
    }
  }

  /** Replaces in one pass, by the first rule that fits at each token. */
  static List<Token> applyAll(List<TextRule> rules, List<Token> tokens) {
    List<Token> result = new ArrayList<>();
    int next = 0;
    while (next < tokens.size()) {
      TextRule rule = firstFitting(rules, tokens, next);
      if (rule == null) {
        result.add(tokens.get(next++));
      } else {
        rule.addReplacement(tokens.get(next), result);
        next += rule.words.size();
      }
      if (result.size() > MAX_TOKENS) {
        throw LispError.limit("A LINE MAY HAVE AT MOST " + MAX_TOKENS + " WORDS AND SIGNS");
      }
    }
    return result;
  }

  private static @Nullable TextRule firstFitting(
      List<TextRule> rules, List<Token> tokens, int start) {
    for (TextRule rule : rules) {
      int fitted = 0;
      while (fitted < rule.words.size()
          && start + fitted < tokens.size()
          && tokens.get(start + fitted).is(rule.words.get(fitted))) {
        fitted++;
      }
      if (fitted == rule.words.size()) {
        return rule;
      }
    }
    return null;
  }

  /** The new tokens take the place of the old, so that an error mark points at what was typed. */
  private void addReplacement(Token replaced, List<Token> result) {
    for (int i = 0; i < replacement.size(); i++) {
      Token token = replacement.get(i);
      boolean spaced = i == 0 ? replaced.spaced() : token.spaced();
      result.add(new Token(token.kind(), token.text(), replaced.offset(), spaced));
    }
  }
}
